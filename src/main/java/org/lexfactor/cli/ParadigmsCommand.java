package org.lexfactor.cli;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.paradigm.ChartedGrammar;
import org.lexfactor.format.paradigm.JsonChart;
import org.lexfactor.format.paradigm.PageChart;
import org.lexfactor.format.paradigm.PageGrids;
import org.lexfactor.format.paradigm.TextChart;
import org.lexfactor.format.paradigm.TextGrids;
import org.lexfactor.model.InflectionClass;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.support.diagnostics.Budgets;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.classes.ClassFinder;
import org.lexfactor.tasks.classes.LexemeReader;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.GrammarForms;
import org.lexfactor.tasks.forms.LexiconForms;
import org.lexfactor.tasks.io.Sink;
import org.lexfactor.tasks.io.SourceFormat;
import org.lexfactor.tasks.paradigms.ParadigmFinder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Chart each inflection class: of a grammar, which choices of affixes are free; of a lexicon, a word in a grid.",
      "Of a grammar it takes words unless --where is given, and each rule once unless --max-repeats is. It lists no forms, so --max-readings does not limit the cells. Exits with 1 if there is no class."
    },
    footer = "  lexfactor paradigms lexicon-samples/turkish")
final class ParadigmsCommand extends SourceCommand {
  /** A notation for the charts. */
  enum Notation {
    TEXT,
    HTML,
    JSON
  }

  private static final Map<String, Notation> EXTENSIONS =
      Map.of(
          "txt", Notation.TEXT, "json", Notation.JSON, "html", Notation.HTML, "htm", Notation.HTML);

  @Mixin TableOptions.ShowOption shown = new TableOptions.ShowOption();
  @Mixin InputOptions input = new InputOptions();

  @Option(
      names = "--to",
      order = 11,
      paramLabel = "FORMAT",
      description = "Write text, html or json (default: by -o's extension, else text).")
  @Nullable Notation to;

  @Override
  SourceFormat from() {
    return input.from;
  }

  @Override
  void check(boolean isGrammar) {
    options.checkFormat(isGrammar);
  }

  @Override
  DeriveOptions deriving(Budgets budgets) {
    return ParadigmFinder.withDefaults(super.deriving(budgets));
  }

  @Override
  Outcome run(Session session, FormSource source) {
    Sink sink = session.outputs().report();
    Notation notation = session.formats().ofReport(to, EXTENSIONS, Notation.TEXT);
    FormColumns columns = new FormColumns(shown.paths, source);
    Outcome outcome =
        source instanceof GrammarForms grammar
            ? chart(grammar, columns, notation, sink)
            : chart((LexiconForms) source, columns, notation, sink);
    if (outcome.exitCode() == Main.DONE || !Files.isRegularFile(output)) {
      return outcome;
    }
    session.outputs().keepOldFiles();
    return new Outcome(Main.NO, outcome.summary() + ", so " + output + " stays as it was");
  }

  private Outcome chart(GrammarForms grammar, FormColumns columns, Notation notation, Sink sink) {
    ChartedGrammar charts = ParadigmFinder.find(grammar.job(), columns);
    int charted = grammar.entries().size() - charts.leftOut().size();
    Outcome outcome = found(charts.classes().size(), charted, grammar);
    sink.write(
        switch (notation) {
          case TEXT -> TextChart.of(charts.classes());
          case HTML -> PageChart.of(grammar.name(), noted(outcome, grammar).summary(), charts);
          case JSON -> JsonChart.of(charts);
        });
    return outcome;
  }

  private Outcome chart(LexiconForms lexicon, FormColumns columns, Notation notation, Sink sink) {
    List<InflectionClass> classes = ClassFinder.find(new LexemeReader(lexicon, columns));
    long charted =
        classes.stream()
            .flatMap(one -> one.members().stream())
            .map(InflectionClass.Member::entry)
            .distinct()
            .count();
    Outcome outcome = found(classes.size(), charted, lexicon);
    sink.write(
        switch (notation) {
          case TEXT -> TextGrids.of(classes);
          case HTML -> PageGrids.ofClasses(lexicon.name(), outcome.summary(), classes);
          case JSON -> JsonChart.ofClasses(classes);
        });
    return outcome;
  }

  private static Outcome found(int classes, long charted, FormSource source) {
    return new Outcome(
        classes == 0 ? Main.NO : Main.DONE,
        "found "
            + Quantity.of(classes, "inflection class")
            + " for "
            + (charted < source.entries().size() ? Quantity.of(charted) + " of " : "")
            + Quantity.of(source.entries().size(), "entry"));
  }
}
