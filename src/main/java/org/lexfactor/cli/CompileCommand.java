package org.lexfactor.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.table.Row;
import org.lexfactor.format.table.TableFormat;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.readings.Restriction;
import org.lexfactor.model.Format;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.compile.Compilation;
import org.lexfactor.tasks.io.Sink;
import org.lexfactor.tasks.io.TableTarget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Apply the lexical rules, and pack each entry's outputs.",
    footer = "  lexfactor compile --drop ARGS lexicon-samples/german")
final class CompileCommand extends GrammarCommand {
  @Option(
      names = "--chains",
      order = 2,
      paramLabel = "FILE",
      description = "List each output's spelling, entry and rules here.")
  @Nullable Path chains;

  @Option(
      names = "--keep",
      order = 5,
      paramLabel = "PATH",
      description = "Pack only these paths, which may be cut at the front. Repeatable.")
  List<FeaturePath> kept = new ArrayList<>();

  @Mixin PackingOptions packing = new PackingOptions();
  @Mixin JobOptions.UnfillOption unfilling = new JobOptions.UnfillOption();
  @Mixin OutputOptions outputs = new OutputOptions();

  @Override
  void check() {
    if (output.equals(STANDARD) && STANDARD.equals(chains)) {
      throw usage("--chains and the entries need different files; name one with -o");
    }
    if (unfilling.unfill && !kept.isEmpty()) {
      throw usage("--keep leaves out the types that --unfill needs; use one of them");
    }
  }

  @Override
  Outcome run(Session session, GrammarJob job) {
    Compilation compilation =
        new Compilation(
            job,
            packing.flat,
            Restriction.NONE.dropping(packing.dropped).keeping(kept).unfilling(unfilling.unfill));
    Sink chainSink = chains == null ? null : session.outputs().report(chains);
    Compilation.Summary summary =
        packing.write(
            session,
            outputs,
            Format.TDL,
            job.style().withUnfilled(unfilling.unfill),
            target ->
                chainSink == null
                    ? compilation.run(target, null)
                    : TableTarget.write(
                        chainSink,
                        TableFormat.TSV.writer("", Row.CHAIN),
                        rows -> compilation.run(target, rows)));
    return Outcome.done(
        "compiled "
            + Quantity.of(summary.entries(), "entry")
            + " with "
            + Quantity.of(summary.outputs(), "output")
            + failures(summary.failed()));
  }
}
