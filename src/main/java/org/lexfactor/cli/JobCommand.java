package org.lexfactor.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Format;
import org.lexfactor.run.Job;
import org.lexfactor.run.Lexicon;
import org.lexfactor.run.Source;
import org.lexfactor.run.Target;
import org.lexfactor.run.Transformation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that reads lexicons, unifies, and writes a lexicon. */
abstract class JobCommand extends LexiconCommand {
  static final String TYPES =
      "Unify in this hierarchy: an ACE configuration, TDL types, or an ALE or TRALE signature.";

  @FunctionalInterface
  interface Work {
    Transformation.Counts run(Lexicon lexicon, Format to, Target target);
  }

  @Option(names = "--types", order = 5, paramLabel = "FILE", description = TYPES)
  @Nullable Path types;

  @Mixin JobOptions jobs = new JobOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin OutputOptions outputs = new OutputOptions();

  abstract Outcome run(Session session, Job job);

  @Override
  final Outcome run(Session session) {
    return run(session, jobs.job(session.types(types), session));
  }

  /** Writes what some work makes of the selected entries of one input. */
  final Transformation.Counts transform(Session session, Source source, Job job, Work work) {
    Lexicon lexicon = session.selection().of(source);
    Format to = session.format(outputs, source.format());
    return session.write(
        outputs, to, outputs.style(job, false), target -> work.run(lexicon, to, target));
  }
}
