package org.lexfactor.tasks.importing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.format.Input;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.tasks.io.Links;
import org.lexfactor.tasks.io.OverwriteGuard;

/** Refuses the outputs that would cost a user their own work, though the run does not read them. */
public final class ImportOutputs {
  /** Begins an import, since a user's own entries may have numbered names too. */
  static final String HEADER = "; lexfactor has imported these entries from a table.";

  /** Below that, an import has numbered names, and neither comments nor docstrings. */
  private static final Pattern LINE_OF_IMPORT =
      Pattern.compile(
          "(?s)(?:(?:\\S+__\\d+ := |  )(?:[^\";|]++|\"(?!\"\")(?:[^\"\\\\]++|\\\\.)*+\")*+)?");

  private ImportOutputs() {}

  /**
   * A grammar has more files than one parser loads. So in its folder, only an earlier import is
   * replaced, and only if the grammar does not load that.
   */
  public static void checkEntries(Path output, LoadedGrammar grammar) {
    if (new OverwriteGuard().reads(grammar.sources().files()).isInput(output)) {
      throw refusal(
          output
              + " is an input, and would be lost; name another file to write."
              + " If it has an earlier import, first take it out of what the grammar loads");
    }
    if (Links.follow(output).startsWith(Links.follow(grammar.config().folder()).normalize())
        && !isEmptyOrAnImport(linesOf(output).toList())) {
      throw refusal(
          output
              + " is in the grammar's folder and is no earlier import, so it would be lost; name a new file");
    }
  }

  private static boolean isEmptyOrAnImport(List<String> lines) {
    return lines.stream().allMatch(String::isBlank)
        || (lines.get(0).equals(HEADER)
            && lines.stream().skip(1).allMatch(LINE_OF_IMPORT.asMatchPredicate()));
  }

  /** Whoever repeats the command that wrote a draft must not lose what they have filled in. */
  public static void checkDraft(Path output, String draft) {
    Set<String> drafted =
        new String(draft.getBytes(UTF_8), ISO_8859_1).lines().collect(Collectors.toSet());
    if (!linesOf(output).allMatch(line -> line.isEmpty() || drafted.contains(line))) {
      throw refusal(
          output
              + " would be lost under a draft of the map; name a new file, or name a map to write entries");
    }
  }

  /** Reads each byte as a letter, so that any file can be read. */
  private static Stream<String> linesOf(Path file) {
    if (!Files.isRegularFile(file)) {
      return Stream.empty();
    }
    try (Input input = Input.of(file, ISO_8859_1)) {
      return input.text().lines();
    }
  }

  private static LexiconException refusal(String problem) {
    return new LexiconException(Position.NONE, problem);
  }
}
