package org.lexfactor.morphology.derive;

import org.lexfactor.model.Entry;

/** One way from an entry to a form, which has the words and the reading. */
public record Derivation(Entry entry, Chain rules, Form form) {
  /** Words a derivation for a message: {@code dogs (dog + plural)}. */
  public static String describe(String spelling, String entry, String chain) {
    return spelling + " (" + origin(entry, chain) + ")";
  }

  /** Words where a form comes from: {@code dog + plural}. */
  public static String origin(String entry, String chain) {
    return chain.isEmpty() ? entry : entry + " + " + chain;
  }

  public String origin() {
    return origin(entry.name(), rules.toString());
  }

  @Override
  public String toString() {
    return describe(form.spelling(), entry.name(), rules.toString());
  }
}
