package org.lexfactor.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.support.diagnostics.Budgets;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.io.SourceFormat;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that asks about the forms of one grammar or lexicon. */
abstract class SourceCommand extends FileCommand {
  @Parameters(index = "0", paramLabel = "SOURCE", description = SourceOptions.SOURCE)
  Path path = STANDARD;

  @Mixin SourceOptions options = new SourceOptions();

  abstract Outcome run(Session session, FormSource source);

  /** Refuses bad usage, before anything is loaded. */
  void check(boolean isGrammar) {}

  /** Fills in what the command takes of a grammar unless it is told otherwise. */
  DeriveOptions deriving(Budgets budgets) {
    return options.grammar.options(PairChoice.TIED, budgets);
  }

  /** Returns what the user has said of a lexicon's format. */
  SourceFormat from() {
    return SourceFormat.UNKNOWN;
  }

  @Override
  Set<Topic> abridgedTopics() {
    return EnumSet.allOf(Topic.class);
  }

  @Override
  final Outcome run(Session session) {
    boolean isGrammar = options.isGrammar(path);
    check(isGrammar);
    FormSource source = options.open(path, from(), deriving(session.budgets()), session);
    return noted(run(session, source), source);
  }

  /** Returns an outcome as the terminal gets it. */
  static Outcome noted(Outcome outcome, FormSource source) {
    return SourceOptions.describe(source).map(outcome::noting).orElse(outcome);
  }
}
