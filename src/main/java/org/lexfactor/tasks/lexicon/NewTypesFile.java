package org.lexfactor.tasks.lexicon;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.lexfactor.format.Input;
import org.lexfactor.format.tdl.TdlWriter;
import org.lexfactor.fs.fold.NewTypes;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/** The file in which an expansion defines the types that folding has made. */
public final class NewTypesFile {
  private static final String HEADER =
      """
      ; Each of these types stands for a disjunction. Load them after all other types.
      ; The LKB refuses a supertype that is also above another; preprocess its script instead.
      """;

  private static final Pattern OF_NEW_TYPE =
      Pattern.compile("\\S+\\+\\S+ := [^\\[;]+|\\S+ :\\+ \\S+\\+\\S+");

  private NewTypesFile() {}

  public static String text(NewTypes types) {
    return HEADER + types.withAddenda(new TdlWriter(null)::name);
  }

  /** Refuses a file that has anything but the types of an earlier run. */
  public static Path replaceable(Path file) {
    if (Files.isRegularFile(file) && !hasOnlyNewTypes(file)) {
      throw new LexiconException(
          Position.NONE,
          file + " has something else than new types, and would be lost; name another file");
    }
    return file;
  }

  private static boolean hasOnlyNewTypes(Path file) {
    try (Input input = Input.of(file, null)) {
      return input
          .text()
          .lines()
          .allMatch(line -> HEADER.contains(line) || OF_NEW_TYPE.matcher(line).matches());
    }
  }
}
