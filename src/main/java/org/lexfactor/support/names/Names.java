package org.lexfactor.support.names;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;

/** How names are compared. */
public final class Names {
  /** The type that says nothing. */
  public static final String TOP = "*top*";

  /** The type of all strings, unless a grammar names another. */
  public static final String STRING = "string";

  /** The type of ALE's open atom, {@code a_ _}, which stands for any string. */
  public static final String ANY_ATOM = "a_";

  private Names() {}

  /** Returns what is left of a name when case is ignored. */
  public static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Joins accents to their letters, since nobody can see whether they were typed apart. */
  public static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** Returns the form under which equal names are equal strings. */
  public static String key(String name, boolean ignoreCase) {
    return ignoreCase ? fold(name) : name;
  }

  /** Agrees with {@link #key}, as {@code equalsIgnoreCase} does not: to that, kır is kir. */
  public static boolean same(String a, String b, boolean ignoreCase) {
    return a.equals(b) || (ignoreCase && !beginUnlike(a, b) && fold(a).equals(fold(b)));
  }

  /** Most names that are compared differ in their first ASCII letter, which spares folding them. */
  private static boolean beginUnlike(String a, String b) {
    return !a.isEmpty()
        && !b.isEmpty()
        && (a.charAt(0) | b.charAt(0)) < 0x80
        && (a.charAt(0) | ' ') != (b.charAt(0) | ' ');
  }

  /** Spells a path of features for a message. */
  public static String path(Collection<String> features) {
    return features.isEmpty() ? "the root" : String.join(".", features);
  }
}
