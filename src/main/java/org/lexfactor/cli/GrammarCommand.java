package org.lexfactor.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.tasks.GrammarJob;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that takes one grammar. */
abstract class GrammarCommand extends FileCommand {
  @Parameters(index = "0", paramLabel = "GRAMMAR", description = GrammarOptions.GRAMMAR)
  Path grammar = STANDARD;

  @Mixin GrammarOptions options = new GrammarOptions();

  abstract Outcome run(Session session, GrammarJob job);

  /** Refuses bad usage, before the grammar is loaded. */
  void check() {}

  PairChoice usualPairs() {
    return PairChoice.TIED;
  }

  @Override
  Set<Topic> abridgedTopics() {
    return EnumSet.allOf(Topic.class);
  }

  @Override
  final Outcome run(Session session) {
    check();
    GrammarJob job = session.grammarJob(grammar, options.options(usualPairs(), session.budgets()));
    Outcome outcome = run(session, job);
    return GrammarOptions.describe(job).map(outcome::noting).orElse(outcome);
  }
}
