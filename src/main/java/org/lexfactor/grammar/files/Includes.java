package org.lexfactor.grammar.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lexfactor.format.IncludingText;

/** How the files of a grammar name others, as far as that can be seen without parsing them. */
public enum Includes {
  /** It also finds those in comments. */
  TDL(":include\\s*+\"([^\"\\n]+)\""),
  TOKENIZER("(?m)^<\\h*+(.*\\S)"),
  SEM_I("(?m)^\\h*include:\\h*(\\S+)");

  private static final Pattern CALL = Pattern.compile("(?m)^>\\h*+(.*\\S)");

  private final Pattern pattern;

  Includes(String pattern) {
    this.pattern = Pattern.compile(pattern);
  }

  /** Returns the files beside a preprocessor's that have the names of the modules that it calls. */
  public static List<Path> modulesBeside(Path file, String text) {
    return CALL.matcher(text)
        .results()
        .flatMap(call -> moduleBeside(file, call.group(1)).stream())
        .toList();
  }

  public static Optional<Path> moduleBeside(Path file, String name) {
    try {
      return Optional.of(file.resolveSibling(name + ".rpp")).filter(Files::isRegularFile);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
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
