package org.lexfactor.cli;

import java.nio.file.Path;
import org.lexfactor.model.Format;
import org.lexfactor.model.support.Limits;
import org.lexfactor.run.Expansion;
import org.lexfactor.run.Job;
import org.lexfactor.run.Source;
import org.lexfactor.run.Transformation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write one entry for each distinct reading, with no disjunction.",
    footer = "  lexfactor expand lexicon-samples/lieben.tdl")
final class ExpandCommand extends JobCommand {
  @Parameters(arity = "0..1", paramLabel = "IN", description = IN)
  Path file = STANDARD;

  @Override
  Outcome run(Session session, Job job) {
    Source source = session.open(file, input, job.types(), true);
    Transformation.Counts counts =
        transform(
            session,
            source,
            job,
            (lexicon, to, target) ->
                Expansion.run(
                    lexicon, job, to == Format.TDL ? Expansion.withTypedRoots(target) : target));
    return Outcome.done(
        "expanded "
            + Limits.count(counts.read(), "entry")
            + " into "
            + Limits.count(counts.written(), "reading"));
  }
}
