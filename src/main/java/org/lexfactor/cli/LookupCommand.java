package org.lexfactor.cli;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lexfactor.format.Input;
import org.lexfactor.format.table.TableFormat;
import org.lexfactor.format.table.WordList;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.check.DataForms;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.io.TableTarget;
import org.lexfactor.tasks.lookup.ListLookup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Find the entries and rules that give some words.",
      "Exits with 1 if a word is unknown."
    },
    footer = "  lexfactor lookup --show CASE lexicon-samples/german Wörtern")
final class LookupCommand extends GrammarCommand {
  @Parameters(
      index = "1..*",
      paramLabel = "WORD",
      description =
          "A word, or several in quotes. With none, each line of standard input. With --from, a file.")
  List<String> words = new ArrayList<>();

  @Mixin TableOptions.ShowOption shown = new TableOptions.ShowOption();
  @Mixin TableOptions table = new TableOptions();

  @Mixin DataOptions data = new DataOptions();

  @Override
  Outcome run(Session session, GrammarJob job) {
    FormColumns columns = new FormColumns(shown.paths, job.grammar());
    TableFormat format = session.formats().ofTable(table);
    Consumer<Consumer<WordList.Word>> source =
        data.from == null ? action -> readWords(session, action) : readData(session, job)::forEach;
    ListLookup.Summary summary =
        TableTarget.write(
            session.outputs().report(),
            format.writer(job.grammar().name(), columns.names()),
            target ->
                new ListLookup(job, columns, format.isForPeople() ? Advice::of : null, target)
                    .run(source));
    return new Outcome(
        summary.unknown() > 0 ? Main.NO : Main.DONE,
        "looked up "
            + Quantity.of(summary.words(), "word")
            + ": "
            + Quantity.of(summary.analyses(), "derivation")
            + (summary.unknown() > 0 ? "; " + Quantity.of(summary.unknown()) + " unknown" : ""));
  }

  private void readWords(Session session, Consumer<WordList.Word> action) {
    if (words.isEmpty()) {
      Input input = session.inputs().table(STANDARD);
      DataOptions.warnOfOtherKind(input, session.workers());
      WordList.read(input, session.workers(), action);
    }
    words.forEach(word -> action.accept(WordList.Word.of(word, Position.NONE)));
  }

  private List<WordList.Word> readData(Session session, GrammarJob job) {
    List<Path> files = words.isEmpty() ? List.of(STANDARD) : Lists.transform(words, Path::of);
    return DataForms.words(data.read(files, session), job, session.workers());
  }
}
