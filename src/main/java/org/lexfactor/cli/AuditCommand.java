package org.lexfactor.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lexfactor.format.paradigm.PageGrids;
import org.lexfactor.format.table.TableFormat;
import org.lexfactor.model.CheckReport;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.tasks.audit.Auditor;
import org.lexfactor.tasks.check.CheckTables;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.forms.LexiconForms;
import org.lexfactor.tasks.io.Sink;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Find the lexemes that nearly inflect like a large class, and list their odd, extra and missing forms.",
      "It needs no grammar. Many such forms are true irregularities. Exits with 1 if there is one."
    },
    footer = "  lexfactor audit lexicon-samples/data/latin.unimorph")
final class AuditCommand extends FileCommand {
  @Parameters(index = "0", paramLabel = "LEXICON", description = "Full forms, TDL or TEI.")
  Path path = STANDARD;

  @Mixin LexiconOptions options = new LexiconOptions();
  @Mixin NarrowingOptions wanted = new NarrowingOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin TableOptions table = new TableOptions();
  @Mixin TableOptions.ShowOption shown = new TableOptions.ShowOption();

  @Override
  Set<Topic> abridgedTopics() {
    return EnumSet.allOf(Topic.class);
  }

  @Override
  Outcome run(Session session) {
    LexiconForms source = options.open(path, input.from, wanted, session);
    Sink sink = session.outputs().report();
    TableFormat format = session.formats().ofTable(table);
    Auditor.Result result = Auditor.audit(source, new FormColumns(shown.paths, source));
    List<CheckReport.Problem> problems = result.problems();
    String summary =
        "found "
            + Quantity.of(problems.size(), "problem")
            + " in "
            + (problems.isEmpty() ? "" : Quantity.of(result.suspects().size()) + " of ")
            + Quantity.of(result.lexemes(), "lexeme")
            + (result.unlike() == 0
                ? ""
                : "; passed over "
                    + Quantity.of(result.unlike(), "lexeme")
                    + " alone in a class and near no large one");
    sink.write(
        format == TableFormat.HTML
            ? PageGrids.ofAudit(source.name(), summary, result.suspects())
            : format
                .writer(source.name(), CheckTables.PROBLEMS)
                .whole(CheckTables.problems(problems)));
    return new Outcome(problems.isEmpty() ? Main.DONE : Main.NO, summary);
  }
}
