package org.lexfactor.testing;

import com.google.common.collect.Iterables;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** What an affix makes of a word, straight from the manual, for letters of one character each. */
record OracleSpelling(boolean isPrefix, List<List<String>> pairs, Map<Character, String> sets) {
  private static final Pattern PAIR = Pattern.compile("\\((\\S+) (\\S+)\\)");

  /** Without an affix, a word stays as it is. */
  static OracleSpelling of(String affix, Map<Character, String> sets) {
    return new OracleSpelling(
        affix.startsWith("%prefix"),
        PAIR.matcher(affix.isEmpty() ? "(* *)" : affix)
            .results()
            .map(pair -> List.of(pair.group(1).replace("*", ""), pair.group(2).replace("*", "")))
            .toList(),
        sets);
  }

  /** Uses the last pair that matches and, if they are tied, all others with its left side. */
  Set<String> apply(String word, boolean isTied) {
    List<List<String>> matching =
        pairs.stream().filter(pair -> !apply(pair, word).isEmpty()).toList();
    Set<String> forms = new HashSet<>();
    for (int i = isTied ? 0 : Math.max(0, matching.size() - 1); i < matching.size(); i++) {
      if (matching.get(i).get(0).equals(Iterables.getLast(matching).get(0))) {
        forms.addAll(apply(matching.get(i), word));
      }
    }
    return forms;
  }

  /** Tries each letter for each set. One that the word has keeps its case. */
  private Set<String> apply(List<String> pair, String word) {
    String left = pair.get(0);
    String right = pair.get(1);
    int length = left.replace("!", "").length();
    if (length > word.length()) {
      return Set.of();
    }
    String edge = isPrefix ? word.substring(0, length) : word.substring(word.length() - length);
    int mark = (left + right).indexOf('!');
    if (mark < 0) {
      String form =
          isPrefix
              ? right + word.substring(length)
              : word.substring(0, word.length() - length) + right;
      return edge.equalsIgnoreCase(left) ? Set.of(form) : Set.of();
    }
    String set = (left + right).substring(mark, mark + 2);
    Set<String> forms = new HashSet<>();
    for (char letter : sets.get(set.charAt(1)).toCharArray()) {
      boolean isKept = mark < left.length() && Character.toLowerCase(edge.charAt(mark)) == letter;
      String chosen = String.valueOf(isKept ? edge.charAt(mark) : letter);
      forms.addAll(apply(List.of(left.replace(set, chosen), right.replace(set, chosen)), word));
    }
    return forms;
  }
}
