package org.lexfactor.cli;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.format.data.Namesakes;
import org.lexfactor.format.table.TableFormat;
import org.lexfactor.format.table.TableWriter;
import org.lexfactor.format.table.WordList;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Format;
import org.lexfactor.model.Position;
import org.lexfactor.morphology.lookup.RuleTrials;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.names.Glob;
import org.lexfactor.tasks.check.DataForms;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.GrammarForms;
import org.lexfactor.tasks.io.Formats;
import org.lexfactor.tasks.io.Sink;
import org.lexfactor.tasks.io.TableTarget;
import org.lexfactor.tasks.lookup.Answers;
import org.lexfactor.tasks.lookup.FormRows;
import org.lexfactor.tasks.lookup.ListLookup;
import org.lexfactor.tasks.lookup.TrialRows;
import org.lexfactor.tasks.lookup.WholeReadings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Find the entries, and the rules or tags, that give some words.",
      "Exits with 1 if a word is unknown."
    },
    footer = "  lexfactor lookup --show CASE lexicon-samples/german Wörtern")
final class LookupCommand extends SourceCommand {
  @Parameters(
      index = "1..*",
      paramLabel = "WORD",
      description =
          "A word, or several in quotes. With none, each line of standard input. With --from, a file.")
  List<String> words = new ArrayList<>();

  @Mixin TableOptions.ShowOption shown = new TableOptions.ShowOption();

  @Option(
      names = "--readings",
      order = 2,
      description = "Write whole structures, and no table: a packed entry for each word and entry.")
  boolean writesReadings;

  @Option(
      names = "--try",
      order = 3,
      paramLabel = "RULE",
      description = "Say what this rule makes of each derivation, or where it fails. Repeatable.")
  List<Glob> tried = new ArrayList<>();

  @Option(
      names = "--blank-lines",
      order = 4,
      description = "End each word's answer with an empty line, for a program that waits for it.")
  boolean endsAnswers;

  @Option(
      names = "--to",
      order = 11,
      paramLabel = "FORMAT",
      description =
          "Write tsv, csv, jsonl, text or html (default: by -o's extension, else text on a terminal"
              + " and tsv elsewhere). With --readings, write tdl, tei, ale, text, latex or html.")
  @Nullable String to;

  @Mixin JobOptions.UnfillOption unfilling = new JobOptions.UnfillOption();
  @Mixin DataOptions data = new DataOptions();

  @Override
  void check(boolean isGrammar) {
    if (writesReadings) {
      options.refuse(List.of("--show", "--try"), "adds columns, and --readings writes no table");
    } else {
      options.refuse(List.of("--unfill"), "is for whole structures; ask for those with --readings");
    }
    if (unfilling.unfill && !isGrammar && options.lexicon.types == null) {
      throw usage("--unfill needs a hierarchy; name one with --types");
    }
  }

  @Override
  Outcome run(Session session, FormSource source) {
    ListLookup.Summary summary =
        writesReadings ? writeReadings(session, source) : writeRows(session, source);
    String noun = source instanceof GrammarForms && tried.isEmpty() ? "derivation" : "row";
    return new Outcome(
        summary.unknown() > 0 ? Main.NO : Main.DONE,
        "looked up "
            + Quantity.of(summary.words(), "word")
            + ": "
            + Quantity.of(summary.answers(), writesReadings ? "entry" : noun)
            + (summary.unknown() > 0 ? "; " + Quantity.of(summary.unknown()) + " unknown" : ""));
  }

  private ListLookup.Summary writeReadings(Session session, FormSource source) {
    Format format =
        session.formats().ofLexicon(Converters.format(Format.class, to, List.of()), Format.TDL);
    Sink sink = session.outputs().lexicon(format);
    UnaryOperator<Entry> named =
        format == Format.TDL && source.hasTags() ? namesForTdl(source) : entry -> entry;
    return Formats.write(
        sink,
        format,
        source.style().withUnfilled(unfilling.unfill),
        target ->
            lookUp(
                session,
                source,
                new WholeReadings(source.typing(), unfilling.unfill),
                entries -> () -> entries.forEach(entry -> target.prepare(named.apply(entry)).run()),
                sink,
                () -> ""));
  }

  /** Names the lemmas that only case tells apart as {@code pack} does. */
  private static UnaryOperator<Entry> namesForTdl(FormSource table) {
    Namesakes lemmas = new Namesakes();
    table.withAllEntries().entries().forEach(lexeme -> lemmas.addLemma(lexeme.name()));
    return entry -> lemmas.namedForTdl(entry, table.workers());
  }

  private ListLookup.Summary writeRows(Session session, FormSource source) {
    TableFormat format =
        session.formats().ofTable(Converters.format(TableFormat.class, to, List.of()));
    FormRows plain = new FormRows(new FormColumns(shown.paths, source), format.isForPeople());
    TrialRows trials =
        !tried.isEmpty() && source instanceof GrammarForms grammar
            ? new TrialRows(plain, new RuleTrials(grammar.job().deriver(), tried))
            : null;
    TableWriter writer =
        format.writer(source.name(), trials == null ? plain.columns().names() : trials.columns());
    Sink sink = session.outputs().report();
    return TableTarget.write(
        sink,
        writer,
        target ->
            lookUp(
                session,
                source,
                trials == null ? plain : trials,
                target::prepare,
                sink,
                writer::held));
  }

  /** Takes also what gives the text that a writer has held back. */
  private <T> ListLookup.Summary lookUp(
      Session session,
      FormSource source,
      Answers<T> answers,
      ListLookup.Output<T> output,
      Sink sink,
      Supplier<String> held) {
    ListLookup<T> lookup =
        new ListLookup<>(
            source,
            answers,
            Advice::of,
            output,
            endsAnswers ? () -> sink.write(held.get() + "\n") : null);
    if (data.from != null) {
      List<Path> files = words.isEmpty() ? List.of(STANDARD) : Lists.transform(words, Path::of);
      return lookup.run(
          DataForms.words(data.read(files, session), source, session.workers())::forEach);
    }
    if (!words.isEmpty()) {
      return lookup.run(
          Lists.transform(words, word -> WordList.Word.of(word, Position.NONE))::forEach);
    }
    Input input =
        session
            .inputs()
            .dialogue(
                () -> {
                  lookup.catchUp();
                  sink.write(held.get());
                  sink.flush();
                });
    DataOptions.warnOfOtherKind(input, session.workers());
    return lookup.run(action -> WordList.read(input, session.workers(), action));
  }
}
