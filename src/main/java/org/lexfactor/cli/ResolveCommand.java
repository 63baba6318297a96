package org.lexfactor.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.support.Limits;
import org.lexfactor.run.Job;
import org.lexfactor.run.Lexicon;
import org.lexfactor.run.Source;
import org.lexfactor.run.Transformation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Give every node a type without subtypes, in each way that appropriateness allows.",
    footer =
        "  lexfactor resolve --types lexicon-samples/agreement-types.tdl \\%n    lexicon-samples/agreement.tdl")
final class ResolveCommand extends LexiconCommand {
  @Parameters(arity = "0..1", paramLabel = "IN", description = IN)
  Path file = STANDARD;

  @Option(
      names = "--types",
      order = 5,
      required = true,
      paramLabel = "FILE",
      description = JobOptions.TYPES)
  @Nullable Path types;

  @Mixin JobOptions jobs = new JobOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin OutputOptions outputs = new OutputOptions();

  @Override
  Outcome run(Session session) {
    Job job = jobs.job(session.types(types), session);
    Source source = session.open(file, input, job.types(), false);
    Lexicon lexicon = session.selection().of(source);
    Transformation.Counts counts =
        session.write(
            outputs,
            source.format(),
            outputs.style(job, false),
            target -> Transformation.resolve(lexicon, job, target));
    return Outcome.done(
        "resolved "
            + Limits.count(counts.written())
            + " of "
            + Limits.count(counts.read(), "entry"));
  }
}
