package org.lexfactor.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.compare.Changes;
import org.lexfactor.diagnostics.Quantity;
import org.lexfactor.diagnostics.Topic;
import org.lexfactor.format.table.TableReader;
import org.lexfactor.grammar.ConfigFinder;
import org.lexfactor.io.TableTarget;
import org.lexfactor.names.Names;
import org.lexfactor.ops.grammar.Comparison;
import org.lexfactor.spelling.PairChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "List the word forms that differ between two grammars or tables.",
      "Exits with 1 if any does."
    },
    footer = "  lexfactor diff lexicon-samples/german/right-forms.csv lexicon-samples/german")
final class DiffCommand extends FileCommand {
  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "A grammar, or a table with a form column; - is a table on standard input.")
  Path old = STANDARD;

  @Parameters(index = "1", paramLabel = "NEW", description = "What to compare it with.")
  Path other = STANDARD;

  @Mixin GrammarOptions options = new GrammarOptions();
  @Mixin TableOptions table = new TableOptions();

  @Override
  Set<Topic> abridgedTopics() {
    return EnumSet.allOf(Topic.class);
  }

  @Override
  Outcome run(Session session) {
    Comparison.Side before = side(old, session);
    Comparison.Side after = side(other, session);
    Changes changes =
        TableTarget.write(
            session.outputs().report(),
            session.formats().ofTable(table).writer(old + " → " + other, Changes.COLUMNS),
            target ->
                Comparison.run(
                    before, after, session.selection()::selects, session.workers(), target));
    Outcome outcome =
        new Outcome(
            changes.isEmpty() ? Main.DONE : Main.NO,
            Arrays.stream(Changes.Kind.values())
                .map(kind -> Quantity.of(changes.count(kind)) + " " + Names.fold(kind.name()))
                .collect(Collectors.joining(", ")));
    return Stream.of(before, after)
        .filter(Comparison.OfGrammar.class::isInstance)
        .flatMap(side -> options.describeWords(((Comparison.OfGrammar) side).job()).stream())
        .distinct()
        .reduce((was, is) -> "in the old grammar " + was + ", and in the new one " + is)
        .map(outcome::noting)
        .orElse(outcome);
  }

  private Comparison.Side side(Path path, Session session) {
    if (ConfigFinder.isMeantAsGrammar(path)) {
      return new Comparison.OfGrammar(session.grammarJob(path, options.options(PairChoice.TIED)));
    }
    return new Comparison.OfTable(
        TableReader.read(session.inputs().table(path), session.workers()));
  }
}
