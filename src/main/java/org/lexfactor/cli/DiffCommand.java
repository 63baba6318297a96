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
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.format.data.Data;
import org.lexfactor.format.table.FormTable;
import org.lexfactor.format.table.TableReader;
import org.lexfactor.grammar.ConfigFinder;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.model.DataFormat;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.check.DataForms;
import org.lexfactor.tasks.diff.Changes;
import org.lexfactor.tasks.diff.Comparison;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.GrammarForms;
import org.lexfactor.tasks.io.SourceFormat;
import org.lexfactor.tasks.io.TableTarget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "List the word forms that differ between two grammars, lexicons or tables.",
      "Exits with 1 if any does."
    },
    footer = "  lexfactor diff lexicon-samples/german/right-forms.csv lexicon-samples/german")
final class DiffCommand extends FileCommand {
  /** What a side is. */
  private enum Kind {
    GRAMMAR,
    LEXICON,
    /** A table with lemmas, which is read as a lexicon beside one. */
    FULL_FORMS,
    TABLE
  }

  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "A grammar, a lexicon, or a table with a form column; - is standard input.")
  Path old = STANDARD;

  @Parameters(index = "1", paramLabel = "NEW", description = "What to compare it with.")
  Path other = STANDARD;

  @Mixin SourceOptions options = new SourceOptions();
  @Mixin TableOptions table = new TableOptions();

  @Mixin DataOptions data = new DataOptions();

  @Override
  Set<Topic> abridgedTopics() {
    return EnumSet.allOf(Topic.class);
  }

  @Override
  Outcome run(Session session) {
    Kind oldKind = kindOf(old, session);
    Kind newKind = kindOf(other, session);
    List<Kind> kinds = List.of(oldKind, newKind);
    boolean hasGrammar = kinds.contains(Kind.GRAMMAR);
    // Only as lexicons do two tables have lemmas and values to choose by.
    boolean chooses = !hasGrammar && !(stems.isEmpty() && options.grammar.wanted.stated.isEmpty());
    boolean hasLexicon =
        kinds.contains(Kind.LEXICON) || (chooses && kinds.contains(Kind.FULL_FORMS));
    options.refuseOthers(hasGrammar, hasLexicon);
    if (!hasGrammar && !hasLexicon) {
      options.refuse(List.of("--has"), "needs a grammar, a lexicon or a table with lemmas");
    }
    FormSource oldForms = forms(old, oldKind, hasLexicon, session);
    // Sentences are split as the grammar on the other side says.
    Supplier<Optional<FormSource>> newForms =
        Suppliers.memoize(() -> Optional.ofNullable(forms(other, newKind, hasLexicon, session)));
    Comparison.Side before =
        oldForms != null ? new Comparison.OfForms(oldForms) : table(old, newForms, session);
    Comparison.Side after =
        newForms
            .get()
            .<Comparison.Side>map(Comparison.OfForms::new)
            .orElseGet(() -> table(other, () -> Optional.ofNullable(oldForms), session));
    Changes changes =
        TableTarget.write(
            session.outputs().report(),
            session
                .formats()
                .ofTable(table)
                .writer(old + " → " + other, Comparison.columns(before, after)),
            target ->
                Comparison.run(
                    before, after, session.selection()::selectsName, session.workers(), target));
    Outcome outcome = new Outcome(changes.isEmpty() ? Main.DONE : Main.NO, summary(changes));
    return Comparison.sources(before, after).stream()
        .flatMap(source -> SourceOptions.describe(source).stream())
        .distinct()
        .reduce((was, is) -> "in the old grammar " + was + ", and in the new one " + is)
        .map(outcome::noting)
        .orElse(outcome);
  }

  private static String summary(Changes changes) {
    return Arrays.stream(Changes.Kind.values())
            .map(kind -> Quantity.of(changes.count(kind)) + " " + Names.fold(kind.name()))
            .collect(Collectors.joining(", "))
        + changes.causes().stream()
            .map(
                one ->
                    "\n  the "
                        + one.kind()
                        + " "
                        + one.name()
                        + " explains "
                        + Quantity.of(one.rows(), "row"))
            .collect(Collectors.joining());
  }

  private Kind kindOf(Path path, Session session) {
    if (ConfigFinder.isMeantAsGrammar(path)) {
      return Kind.GRAMMAR;
    }
    session.inputs().keep(path);
    Input input = session.inputs().table(path);
    if (SourceFormat.isPlainlyALexicon(input, data.from)) {
      return Kind.LEXICON;
    }
    boolean hasLemmas =
        (data.from == null || data.from == DataFormat.TABLE)
            ? TableReader.names(input, FormTable.LEMMA)
            : SourceFormat.FULL_FORMS.contains(data.from);
    return hasLemmas ? Kind.FULL_FORMS : Kind.TABLE;
  }

  /** Returns null for a file that is compared as a table. */
  private @Nullable FormSource forms(Path path, Kind kind, boolean hasLexicon, Session session) {
    SourceFormat named =
        (data.from == null || kind != Kind.FULL_FORMS)
            ? SourceFormat.UNKNOWN
            : SourceFormat.of(data.from);
    return switch (kind) {
      case GRAMMAR ->
          new GrammarForms(
              session.grammarJob(
                  path, options.grammar.options(PairChoice.TIED, session.budgets())));
      case LEXICON -> options.lexicon(path, named, session);
      case FULL_FORMS -> hasLexicon ? options.lexicon(path, named, session) : null;
      case TABLE -> null;
    };
  }

  private Comparison.Side table(
      Path path, Supplier<Optional<FormSource>> grammar, Session session) {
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
