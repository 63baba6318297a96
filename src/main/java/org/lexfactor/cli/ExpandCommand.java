package org.lexfactor.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Format;
import org.lexfactor.model.support.Limits;
import org.lexfactor.run.Expansion;
import org.lexfactor.run.Job;
import org.lexfactor.run.Lexicon;
import org.lexfactor.run.Source;
import org.lexfactor.run.Transformation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write one entry for each distinct reading, with no disjunction.",
    footer = "  lexfactor expand lexicon-samples/lieben.tdl")
final class ExpandCommand extends LexiconCommand {
  @Parameters(arity = "0..1", paramLabel = "IN", description = IN)
  Path file = STANDARD;

  @Option(names = "--types", order = 5, paramLabel = "FILE", description = JobOptions.TYPES)
  @Nullable Path types;

  @Mixin JobOptions jobs = new JobOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin OutputOptions outputs = new OutputOptions();

  @Override
  Outcome run(Session session) {
    Job job = jobs.job(session.types(types), session);
    Source source = session.open(file, input, job.types(), true);
    Lexicon lexicon = session.selection().of(source);
    boolean tdl = session.format(outputs, source.format()) == Format.TDL;
    Transformation.Counts counts =
        session.write(
            outputs,
            source.format(),
            outputs.style(job, true),
            target -> Expansion.run(lexicon, job, tdl ? Expansion.withTypedRoots(target) : target));
    return Outcome.done(
        "expanded "
            + Limits.count(counts.read(), "entry")
            + " into "
            + Limits.count(counts.written(), "reading"));
  }
}
