package org.lexfactor.format.tdl;

import java.util.List;
import java.util.regex.Pattern;

/** The pairs in TDL's affixes and letter sets. */
public final class Affixes {
  private static final String WORD = "((?:[^\\s)\\\\]|\\\\.)++)";
  private static final Pattern PAIR = Pattern.compile("\\(\\s*" + WORD + "\\s+" + WORD + "\\s*\\)");

  /** The two sides of {@code (!ty !ties)} or {@code (!v aeiou)}, with their backslashes. */
  public record Pair(String left, String right) {}

  private Affixes() {}

  public static List<Pair> pairs(String text) {
    return PAIR.matcher(text)
        .results()
        .map(match -> new Pair(match.group(1), match.group(2)))
        .toList();
  }
}
