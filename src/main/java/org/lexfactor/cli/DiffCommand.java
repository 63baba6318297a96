package org.lexfactor.cli;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.format.data.Data;
import org.lexfactor.format.table.TableReader;
import org.lexfactor.grammar.ConfigFinder;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.check.DataForms;
import org.lexfactor.tasks.diff.Changes;
import org.lexfactor.tasks.diff.Comparison;
import org.lexfactor.tasks.io.TableTarget;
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

  @Mixin DataOptions data = new DataOptions();

  @Override
  Set<Topic> abridgedTopics() {
    return EnumSet.allOf(Topic.class);
  }

  @Override
  Outcome run(Session session) {
    GrammarJob oldJob = job(old, session);
    // Sentences are split as the grammar on the other side says.
    Supplier<Optional<GrammarJob>> newJob =
        Suppliers.memoize(() -> Optional.ofNullable(job(other, session)));
    Comparison.Side before =
        oldJob != null ? new Comparison.OfGrammar(oldJob) : table(old, newJob, session);
    Comparison.Side after =
        newJob
            .get()
            .<Comparison.Side>map(Comparison.OfGrammar::new)
            .orElseGet(() -> table(other, () -> Optional.ofNullable(oldJob), session));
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

  private @Nullable GrammarJob job(Path path, Session session) {
    return ConfigFinder.isMeantAsGrammar(path)
        ? session.grammarJob(path, options.options(PairChoice.TIED, session.budgets()))
        : null;
  }

  private Comparison.Side table(
      Path path, Supplier<Optional<GrammarJob>> grammar, Session session) {
    Warnings warnings = session.workers();
    if (data.from == null) {
      Input input = session.inputs().table(path);
      if (!TableReader.namesForm(input)) {
        DataOptions.warnOfOtherKind(input, warnings);
      }
      return new Comparison.OfTable(TableReader.read(input, warnings));
    }
    Data read = data.read(List.of(path), session);
    return new Comparison.OfTable(
        DataForms.table(CommandInputs.nameOf(path), read, grammar.get().orElse(null), warnings));
  }
}
