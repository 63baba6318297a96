package org.lexfactor.cli;

import java.nio.file.Path;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.io.Target;
import org.lexfactor.tasks.lexicon.LexiconJob;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that reads lexicons, unifies, and writes a lexicon. */
abstract class UnifyingCommand extends FileCommand {
  static final String TYPES =
      "Unify in this hierarchy: an ACE configuration, an LKB script, TDL types, or an ALE or TRALE signature.";

  @Option(names = "--types", order = 5, paramLabel = "FILE", description = TYPES)
  @Nullable Path types;

  @Mixin JobOptions jobs = new JobOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin OutputOptions outputs = new OutputOptions();

  abstract Outcome run(Session session, LexiconJob job);

  @Override
  final Outcome run(Session session) {
    return run(session, jobs.job(session.inputs().types(types), session));
  }

  /** Writes what some work makes of the selected entries of one input. */
  final <T> T transform(
      Session session, LexiconSource source, LexiconJob job, BiFunction<Lexicon, Target, T> work) {
    Lexicon lexicon = session.selected(source);
    return session.write(
        outputs, source.format(), job.style(), target -> work.apply(lexicon, target));
  }
}
