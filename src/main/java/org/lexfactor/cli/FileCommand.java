package org.lexfactor.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Budgets;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.names.Glob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What the commands that read files share: their common options, and the life of those files. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExample:%n")
abstract class FileCommand implements Subcommand {
  static final String IN = "The lexicon, perhaps gzipped. None, or -, is standard input.";
  static final String IN_OR_OUT = IN + " It may be the output too.";
  static final Path STANDARD = Path.of("-");

  /** The exit code, and the line that sums up the run. */
  record Outcome(int exitCode, String summary) {
    static Outcome done(String summary) {
      return new Outcome(Main.DONE, summary);
    }

    /** Adds to the summary, on a line of its own if that ends in a list. */
    Outcome noting(String note) {
      return new Outcome(exitCode, summary + (summary.contains("\n") ? "\n" : "; ") + note);
    }
  }

  @Option(
      names = {"-o", "--output"},
      order = 10,
      paramLabel = "FILE",
      description = "Write here, if the whole run succeeds.")
  Path output = STANDARD;

  @Option(
      names = "--entry",
      order = 20,
      paramLabel = "GLOB",
      description = "Take only these entries or lexemes. Repeatable.")
  List<Glob> entries = new ArrayList<>();

  @Option(
      names = "--stem",
      order = 20,
      paramLabel = "GLOB",
      description = "Take only the entries with this spelling or lemma. Repeatable.")
  List<Glob> stems = new ArrayList<>();

  @Option(
      names = "--encoding",
      order = 22,
      paramLabel = "NAME",
      description = "The input's encoding, if it is not UTF-8 and does not say so.")
  @Nullable Charset encoding;

  @Option(
      names = "--threads",
      order = 30,
      paramLabel = "N",
      converter = Converters.ThreadCount.class,
      description = "Work on N threads (default: one for each core).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"-q", "--quiet"},
      order = 31,
      description = "No summary and no progress.")
  boolean quiet;

  abstract Outcome run(Session session);

  /** Returns the topics on which it shows only the first few warnings. */
  Set<Topic> abridgedTopics() {
    return Set.of(Topic.RENAMED_LEMMAS);
  }

  @Override
  public final int run(Console console, Budgets budgets) {
    Outcome outcome;
    console.abridge(abridgedTopics());
    try (Session session = new Session(this, console, budgets)) {
      outcome = run(session);
      session.commit();
    }
    console.finish();
    if (!quiet) {
      console.say(outcome.summary);
    }
    return outcome.exitCode;
  }

  /** Words how many entries do not unify with their own types, if any. */
  static String failures(long failed) {
    return failed == 0 ? "" : "; " + Quantity.of(failed, "entry") + " failed";
  }

  static LexiconException usage(String problem) {
    return new LexiconException(Position.NONE, problem);
  }
}
