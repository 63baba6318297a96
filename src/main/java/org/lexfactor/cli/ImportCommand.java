package org.lexfactor.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.fs.readings.StatedValue;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.model.Folding;
import org.lexfactor.morphology.index.IndexBuilder;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.tasks.forms.LexiconForms;
import org.lexfactor.tasks.importing.ImportOutputs;
import org.lexfactor.tasks.importing.Importing;
import org.lexfactor.tasks.io.Sink;
import org.lexfactor.tasks.lexicon.NewTypesFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Write the rows of a table as plain entries of your grammar, by a map from its tags to descriptions.",
      "Without --map, write a map to fill in."
    },
    footer =
        "  lexfactor import lexicon-samples/data/german.unimorph --types lexicon-samples/syncretism")
final class ImportCommand extends FileCommand {
  @Parameters(
      index = "0",
      paramLabel = "LEXICON",
      description = "A table of forms or its packing, perhaps gzipped; - is standard input.")
  Path file = STANDARD;

  @Option(
      names = "--types",
      order = 1,
      required = true,
      paramLabel = "GRAMMAR",
      description = GrammarOptions.GRAMMAR)
  Path types = STANDARD;

  @Option(
      names = "--map",
      order = 2,
      paramLabel = "MAP",
      description = "TDL with a description for each value of the tags.")
  @Nullable Path map;

  @Option(names = "--no-fold", order = 3, description = "Write an entry for each reading.")
  boolean keepsReadings;

  @Option(
      names = "--new-types",
      order = 4,
      paramLabel = "FILE",
      description = "Define in this file the types that the hierarchy lacks for folding.")
  @Nullable Path newTypes;

  @Option(
      names = "--has",
      order = 16,
      paramLabel = "FEATURE=VALUE",
      description = "Take only the rows with this value, such as POS=n. Repeatable.")
  List<StatedValue> stated = new ArrayList<>();

  @Mixin JobOptions.LimitOption limit = new JobOptions.LimitOption();
  @Mixin InputOptions input = new InputOptions();

  @Override
  Set<Topic> abridgedTopics() {
    return EnumSet.allOf(Topic.class);
  }

  @Override
  Outcome run(Session session) {
    if (keepsReadings && newTypes != null) {
      throw usage("--new-types is for folding, so it cannot go with --no-fold");
    }
    if (map == null && (keepsReadings || newTypes != null)) {
      throw usage("a draft of the map has no entries to fold; name the map with --map");
    }
    LoadedGrammar grammar = session.inputs().grammar(types);
    if (!output.equals(STANDARD) && map != null) {
      ImportOutputs.checkEntries(output, grammar);
    }
    LexiconForms table =
        session.lexiconForms(
            file,
            input.from,
            new IndexBuilder.Options(null, List.of(), limit.maxReadings),
            List.of(),
            stated);
    return map == null
        ? draft(session, table, grammar)
        : entries(session, table, grammar, session.inputs().map(map));
  }

  private Outcome draft(Session session, LexiconForms table, LoadedGrammar grammar) {
    String draft = Importing.draft(table, grammar, limit.maxReadings);
    if (!output.equals(STANDARD)) {
      ImportOutputs.checkDraft(output, draft);
    }
    session.outputs().report().write(draft);
    return Outcome.done("wrote a draft of the map; fill it in, and then name it with --map");
  }

  private Outcome entries(Session session, LexiconForms table, LoadedGrammar grammar, Input tags) {
    Folding folding =
        keepsReadings ? Folding.NONE : newTypes == null ? Folding.KNOWN_TYPES : Folding.NEW_TYPES;
    Sink sink = session.outputs().report();
    Sink typesFile =
        newTypes == null ? null : session.outputs().report(NewTypesFile.replaceable(newTypes));
    Importing.Summary summary =
        Importing.run(table, grammar, tags, folding, limit.maxReadings, sink);
    if (typesFile != null) {
      typesFile.write(summary.newTypes());
    }
    return Outcome.done(
        "imported "
            + Quantity.of(summary.rows(), "row")
            + " as "
            + Quantity.of(summary.entries(), "entry")
            + (summary.spare() == 0
                ? ""
                : "; --new-types would save " + Quantity.of(summary.spare()))
            + "; now let the grammar load "
            + (newTypes == null ? "" : newTypes + " after its types, and ")
            + (output.equals(STANDARD) ? "the entries" : output)
            + " beside its lexicon, before you import more");
  }
}
