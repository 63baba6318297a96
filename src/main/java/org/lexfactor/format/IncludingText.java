package org.lexfactor.format;

import java.util.List;
import java.util.function.UnaryOperator;

/** A file's text, and the places in it that name the files it includes. */
public record IncludingText(String text, List<Include> includes) {
  /** A name, and the stretch of text that spells it. */
  public record Include(String name, int start, int end) {}

  public String withNames(UnaryOperator<String> rename) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Include include : includes) {
      result.append(text, copied, include.start).append(rename.apply(include.name));
      copied = include.end;
    }
    return result.append(text, copied, text.length()).toString();
  }
}
