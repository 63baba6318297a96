package org.lexfactor.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.support.Limits;
import org.lexfactor.pack.Packer;
import org.lexfactor.run.Job;
import org.lexfactor.run.Lexicon;
import org.lexfactor.run.Packing;
import org.lexfactor.run.Source;
import org.lexfactor.unify.FeaturePath;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Pack the readings of each lexeme into one small entry.",
    footer = "  lexfactor expand lexicon-samples/lieben.tdl | lexfactor pack")
final class PackCommand extends JobCommand {
  @Parameters(paramLabel = "IN", description = IN)
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--by",
      order = 1,
      paramLabel = "PATH",
      description = "One entry for each type or string at this dotted path, not for each lexeme.")
  @Nullable FeaturePath by;

  @Mixin PackingOptions packing = new PackingOptions();

  @Override
  Outcome run(Session session, Job job) {
    List<Source> sources =
        (files.isEmpty() ? List.of(STANDARD) : files)
            .stream().map(file -> session.open(file, input, job.types(), false)).toList();
    List<Lexicon> lexicons = sources.stream().map(session.selection()::of).toList();
    Packer packer = packing.flat ? Packer.FLAT : Packer.NESTED;
    Packing.Summary summary =
        session.write(
            outputs,
            sources.get(0).format(),
            outputs.style(job, true),
            target -> Packing.run(lexicons, by, packing.dropped, packer, job, target));
    return Outcome.done(
        "packed "
            + Limits.count(summary.readings(), "reading")
            + " into "
            + Limits.count(summary.entries(), "entry")
            + "; size "
            + Limits.count(summary.sizeBefore())
            + " written out, "
            + Limits.count(summary.sizeAfter())
            + " packed");
  }
}
