package org.lexfactor.format;

import java.util.List;
import java.util.function.UnaryOperator;

/** A file's text, and the places in it that name the files it includes. */
public record IncludingText(String text, List<Include> includes) {
  /** A name, and the stretch of text that spells it. */
  public record Include(String name, int start, int end) {}

  public String withNames(UnaryOperator<String> rename) {
    return Edit.apply(
        includes.stream().map(one -> new Edit(one.start, one.end, rename.apply(one.name))).toList(),
        text);
  }
}
