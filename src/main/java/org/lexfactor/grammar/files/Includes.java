package org.lexfactor.grammar.files;

import java.util.regex.Pattern;
import org.lexfactor.format.IncludingText;

/** How the files of a grammar name others, as far as that can be seen without parsing them. */
public enum Includes {
  /** It also finds those in comments. */
  TDL(":include\\s*+\"([^\"\\n]+)\""),
  TOKENIZER("(?m)^<\\h*(\\S+)"),
  SEM_I("(?m)^\\h*include:\\h*(\\S+)");

  private final Pattern pattern;

  Includes(String pattern) {
    this.pattern = Pattern.compile(pattern);
  }

  public IncludingText in(String text) {
    return new IncludingText(
        text,
        pattern
            .matcher(text)
            .results()
            .map(found -> new IncludingText.Include(found.group(1), found.start(1), found.end(1)))
            .toList());
  }
}
