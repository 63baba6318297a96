package org.lexfactor.cli;

import java.nio.file.Path;
import org.lexfactor.model.support.Limits;
import org.lexfactor.run.Job;
import org.lexfactor.run.Source;
import org.lexfactor.run.Transformation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Give every node a type without subtypes, in each way that appropriateness allows.",
      "It needs --types."
    },
    footer =
        "  lexfactor resolve --types lexicon-samples/agreement-types.tdl \\%n    lexicon-samples/agreement.tdl")
final class ResolveCommand extends JobCommand {
  @Parameters(arity = "0..1", paramLabel = "IN", description = IN)
  Path file = STANDARD;

  @Override
  Outcome run(Session session, Job job) {
    if (job.types() == null) {
      throw usage("resolve needs a hierarchy; name one with --types");
    }
    Source source = session.open(file, input, job.types(), false);
    Transformation.Counts counts =
        transform(
            session,
            source,
            job,
            (lexicon, to, target) -> Transformation.resolve(lexicon, job, target));
    return Outcome.done(
        "resolved "
            + Limits.count(counts.written())
            + " of "
            + Limits.count(counts.read(), "entry"));
  }
}
