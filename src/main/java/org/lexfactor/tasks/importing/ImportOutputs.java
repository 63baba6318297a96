package org.lexfactor.tasks.importing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.Iterators;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.lexfactor.format.Input;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.tasks.io.Links;
import org.lexfactor.tasks.io.OverwriteGuard;

/** Refuses the outputs that would cost a user their own work, though the run does not read them. */
public final class ImportOutputs {
  private static final Pattern OF_DRAFT =
      Pattern.compile("(?s)(?:\\S+ := \\[ (?:\\S+ (?:< )?\\$form (?:> )?)?]\\.)? *(?:;.*)?");

  /** An import has numbered names, and no comments. */
  private static final Pattern OF_ENTRIES =
      Pattern.compile("(?s)(?:(?:\\S+__\\d+ := |  )(?:[^\";]++|\"(?:[^\"\\\\]++|\\\\.)*+\")*+)?");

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
        && hasMoreThan(OF_ENTRIES, output)) {
      throw refusal(
          output
              + " is in the grammar's folder and is no earlier import, so it would be lost; name a new file");
    }
  }

  /** Whoever repeats the command that wrote a draft must not lose what they have filled in. */
  public static void checkDraft(Path output) {
    if (hasMoreThan(OF_DRAFT, output)) {
      throw refusal(
          output
              + " would be lost under a draft of the map; name a new file, or give --map to write entries");
    }
  }

  private static boolean hasMoreThan(Pattern usualLine, Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (Input input = Input.of(file, ISO_8859_1)) {
      return !Iterators.all(input.lines(), usualLine.asMatchPredicate()::test);
    }
  }

  private static LexiconException refusal(String problem) {
    return new LexiconException(Position.NONE, problem);
  }
}
