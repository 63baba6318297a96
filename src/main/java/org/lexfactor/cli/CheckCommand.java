package org.lexfactor.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.data.Data;
import org.lexfactor.format.table.TableFormat;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.model.CheckReport;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.support.diagnostics.Budgets;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.check.CheckTables;
import org.lexfactor.tasks.check.Checker;
import org.lexfactor.tasks.check.LackingFile;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.io.Formats;
import org.lexfactor.tasks.io.Sink;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Hold a grammar or a lexicon to a test suite, a treebank or a table of forms, and list what does not fit.",
      "It takes words unless --where is given. Exits with 1 if there is a problem."
    },
    footer = "  lexfactor check lexicon-samples/german lexicon-samples/data/german.txt")
final class CheckCommand extends SourceCommand {
  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Sentences or full forms, perhaps gzipped; - is standard input.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--tags",
      order = 1,
      paramLabel = "FILE",
      description = "Save which chains were found to express which tags.")
  @Nullable Path tags;

  @Option(
      names = "--irregulars",
      order = 2,
      paramLabel = "FILE",
      description = "Save the irregular forms that would mend wrong ones.")
  @Nullable Path irregulars;

  @Option(
      names = "--lacking",
      order = 3,
      paramLabel = "FILE",
      description = "Save the rows of the lemmas that are lacking, as a table for import.")
  @Nullable Path lacking;

  @Mixin TableOptions table = new TableOptions();
  @Mixin DataOptions data = new DataOptions();

  @Override
  DeriveOptions deriving(Budgets budgets) {
    return options.grammar.options(PairChoice.ALL, budgets).withWordsByDefault();
  }

  @Override
  Outcome run(Session session, FormSource source) {
    Data read = data.read(files, session);
    Sink problemSink = session.outputs().report();
    Sink tagSink = tags == null ? null : session.outputs().report(tags);
    Sink irregularSink = irregulars == null ? null : session.outputs().report(irregulars);
    Sink lackingSink = lacking == null ? null : session.outputs().report(lacking);
    if (lacking != null) {
      LackingFile.checkReplaceable(lacking);
    }
    TableFormat format = session.formats().ofTable(table);
    Checker.Result result =
        Checker.check(
            source, requireNonNullElse(options.grammar.pairs, PairChoice.TIED), read, Advice::of);
    CheckReport report = result.report();
    String title = source.name();
    Outcome outcome =
        new Outcome(report.problems().isEmpty() ? Main.DONE : Main.NO, summary(report, source));
    problemSink.write(
        format
            .writer(title, noted(outcome, source).summary(), CheckTables.PROBLEMS)
            .whole(
                format == TableFormat.TEXT
                    ? CheckTables.condensed(report)
                    : CheckTables.problems(report.problems())));
    if (tags != null && tagSink != null) {
      tagSink.write(
          TableFormat.ofExtension(Formats.extension(tags))
              .orElse(TableFormat.TSV)
              .writer(title, CheckTables.TAGS)
              .whole(CheckTables.tags(report)));
    }
    if (lacking != null && lackingSink != null) {
      LackingFile.write(result.lacking(), lacking, lackingSink, session.workers());
    }
    if (irregularSink != null) {
      report.irregulars().forEach(row -> irregularSink.write(row + "\n"));
    }
    return outcome;
  }

  private String summary(CheckReport report, FormSource source) {
    List<String> parts =
        new ArrayList<>(List.of("found " + Quantity.of(report.problems().size(), "problem")));
    if (report.tokens().all() > 0) {
      parts.add(
          share(report.tokens(), "token")
              + " and "
              + share(report.distinctTokens(), "distinct token")
              + " hold");
    }
    if (report.cells().all() > 0) {
      parts.add(share(report.cells(), "cell") + " hold");
    }
    if (report.lackingLemmas() > 0) {
      parts.add(
          "passed over "
              + Quantity.of(report.lackingLemmas(), "lemma")
              + " that the "
              + source.kind()
              + " lacks"
              + (lacking == null ? "" : ", and saved their rows"));
    }
    if (report.starredSentences() > 0) {
      parts.add("passed over " + Quantity.of(report.starredSentences(), "starred sentence"));
    }
    if (irregulars != null) {
      parts.add("wrote " + Quantity.of(report.irregulars().size(), "irregular form"));
    }
    return String.join("; ", parts);
  }

  /** Rounds down, so that only all is 100%. */
  private static String share(CheckReport.Share share, String noun) {
    return Quantity.of(share.holding())
        + " of "
        + Quantity.of(share.all(), noun)
        + " ("
        + 100 * share.holding() / share.all()
        + "%)";
  }
}
