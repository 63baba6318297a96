package org.lexfactor.support.names;

import java.util.Arrays;
import java.util.List;

/** A pattern for names, in which {@code *} is any text and {@code ?} any one character. */
public record Glob(String pattern) {
  public static List<Glob> all(String... patterns) {
    return Arrays.stream(patterns).map(Glob::new).toList();
  }

  public boolean matches(String name, boolean ignoreCase) {
    if (pattern.indexOf('*') < 0 && pattern.indexOf('?') < 0) {
      return Names.same(pattern, name, ignoreCase);
    }
    int[] wanted = Names.key(pattern, ignoreCase).codePoints().toArray();
    int[] text = Names.key(name, ignoreCase).codePoints().toArray();
    int next = 0;
    int afterStar = -1;
    int retry = 0;
    for (int i = 0; i < text.length; ) {
      if (next < wanted.length && wanted[next] == '*') {
        afterStar = ++next;
        retry = i;
      } else if (next < wanted.length && (wanted[next] == '?' || wanted[next] == text[i])) {
        next++;
        i++;
      } else if (afterStar >= 0) {
        // Only the last star need take more, so no pattern is slow.
        next = afterStar;
        i = ++retry;
      } else {
        return false;
      }
    }
    return Arrays.stream(wanted, next, wanted.length).allMatch(c -> c == '*');
  }

  @Override
  public String toString() {
    return pattern;
  }
}
