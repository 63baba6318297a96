package org.lexfactor.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.names.Glob;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.export.Exporter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Write a grammar for ACE, with the rules' outputs as its lexicon.",
      "Name a new or empty folder with -o, or an earlier export. Rules that loop stay rules."
    },
    footer = "  lexfactor export lexicon-samples/german -o target/german")
final class ExportCommand extends GrammarCommand {
  private static final int LARGE_MEGABYTES = 50;

  @Option(
      names = "--keep-rule",
      order = 1,
      paramLabel = "GLOB",
      description = "Let these rules stay rules, with all that they can feed. Repeatable.")
  List<Glob> kept = new ArrayList<>();

  @Option(
      names = "--classes",
      order = 2,
      description =
          "Make a type for outputs that differ only in their strings, so that an entry is one line.")
  boolean withClasses;

  @Override
  void check() {
    if (output.equals(STANDARD)) {
      throw usage("export writes a folder; name one with -o");
    }
  }

  @Override
  PairChoice usualPairs() {
    return PairChoice.ALL;
  }

  @Override
  Outcome run(Session session, GrammarJob job) {
    if (session.selection().foundNothing()) {
      // The export will be refused, and this says why.
      session.selection().warnOfUnused(session.workers());
    }
    Exporter.Summary summary =
        Exporter.run(job, kept, withClasses, output, session.outputs().guard());
    StringBuilder text =
        new StringBuilder("exported ")
            .append(Quantity.of(summary.entries(), "entry"))
            .append(withClasses ? " in " + Quantity.of(summary.classes(), "class") : "")
            .append(" to ")
            .append(output.resolve("ace").resolve("config.tdl"))
            .append(failures(summary.failed()))
            .append(
                summary.kept().isEmpty()
                    ? "; no rule stays"
                    : "; kept " + Quantity.of(summary.kept().size(), "rule") + ":");
    summary
        .kept()
        .forEach(
            (rule, reason) -> text.append("\n  ").append(rule).append(", since ").append(reason));
    return Outcome.done(text + "\n" + forecast(summary, job.deriver().options()));
  }

  /** Says what ACE will need, and what would make it smaller or faster. */
  private String forecast(Exporter.Summary summary, DeriveOptions options) {
    BigDecimal megabytes =
        BigDecimal.valueOf(summary.imageBytes(), 6)
            .setScale(0, RoundingMode.UP)
            .round(new MathContext(2));
    boolean isLarge = !withClasses && megabytes.longValue() >= LARGE_MEGABYTES;
    boolean hasStems =
        !options.onlyWords() && options.where().isEmpty() && options.stated().isEmpty();
    return "the entries will take about "
        + Quantity.of(megabytes.longValue())
        + " MB of ACE's image"
        + (isLarge ? "; --classes can shrink that, and speed generation up" : "")
        + (hasStems ? "; for a faster parser, export only --words" : "");
  }
}
