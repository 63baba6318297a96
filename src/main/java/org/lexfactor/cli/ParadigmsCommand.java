package org.lexfactor.cli;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.paradigm.JsonChart;
import org.lexfactor.format.paradigm.PageChart;
import org.lexfactor.format.paradigm.TextChart;
import org.lexfactor.model.Paradigm;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.forms.GrammarForms;
import org.lexfactor.tasks.io.Sink;
import org.lexfactor.tasks.paradigms.ParadigmFinder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Chart each inflection class: which choices of affixes are free, and which depend on each other.",
      "It takes words unless --where is given, and each rule once unless --max-repeats is. It lists no forms, so --max-readings does not limit the cells. Exits with 1 if there is no class."
    },
    footer = "  lexfactor paradigms lexicon-samples/turkish")
final class ParadigmsCommand extends GrammarCommand {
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

  @Option(
      names = "--to",
      order = 11,
      paramLabel = "FORMAT",
      description = "Write text, html or json (default: by -o's extension, else text).")
  @Nullable Notation to;

  @Override
  DeriveOptions withDefaults(DeriveOptions given) {
    return ParadigmFinder.withDefaults(given);
  }

  @Override
  Outcome run(Session session, GrammarJob job) {
    Sink sink = session.outputs().report();
    Notation notation = session.formats().ofReport(to, EXTENSIONS, Notation.TEXT);
    List<Paradigm> paradigms =
        ParadigmFinder.find(job, new FormColumns(shown.paths, new GrammarForms(job)));
    sink.write(
        switch (notation) {
          case TEXT -> TextChart.of(paradigms);
          case HTML -> PageChart.of(job.grammar().name(), paradigms);
          case JSON -> JsonChart.of(paradigms);
        });
    boolean keepsFile = paradigms.isEmpty() && Files.isRegularFile(output);
    if (keepsFile) {
      session.outputs().keepOldFiles();
    }
    int charted = paradigms.stream().mapToInt(paradigm -> paradigm.entries().size()).sum();
    return new Outcome(
        paradigms.isEmpty() ? Main.NO : Main.DONE,
        "found "
            + Quantity.of(paradigms.size(), "inflection class")
            + " for "
            + (charted < job.entries().size() ? Quantity.of(charted) + " of " : "")
            + Quantity.of(job.entries().size(), "entry")
            + (keepsFile ? ", so " + output + " stays as it was" : ""));
  }
}
