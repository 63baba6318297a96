package org.lexfactor.cli;

import org.lexfactor.diagnostics.Quantity;
import org.lexfactor.format.table.TableWriter;
import org.lexfactor.forms.FormColumns;
import org.lexfactor.io.TableTarget;
import org.lexfactor.ops.grammar.FormListing;
import org.lexfactor.pass.GrammarJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = {
      "List each word form, with its entry, rules and features.",
      "Exits with 1 if there is none."
    },
    footer = "  lexfactor forms --show NUM --show CASE lexicon-samples/german")
final class FormsCommand extends GrammarCommand {
  @Mixin TableOptions.ShowOption shown = new TableOptions.ShowOption();
  @Mixin TableOptions table = new TableOptions();

  @Override
  Outcome run(Session session, GrammarJob job) {
    FormColumns columns = new FormColumns(shown.paths, job.grammar());
    TableWriter writer =
        session.formats().ofTable(table).paradigmWriter(job.grammar().name(), columns.names());
    FormListing.Summary listed =
        TableTarget.write(
            session.outputs().report(), writer, target -> FormListing.run(job, columns, target));
    return new Outcome(
        listed.rows() == 0 ? Main.NO : Main.DONE,
        "listed "
            + Quantity.of(listed.rows(), "form")
            + " of "
            + Quantity.of(job.entries().size(), "entry")
            + shareOfWords(listed, job)
            + failures(listed.failed()));
  }

  private String shareOfWords(FormListing.Summary listed, GrammarJob job) {
    if (options.onlyWords || listed.rows() == 0 || job.deriver().ruleSet().words().isEmpty()) {
      return "";
    }
    return listed.words() == listed.rows()
        ? "; all are words"
        : "; "
            + Quantity.of(listed.words())
            + (listed.words() == 1 ? " is a word" : " are words")
            + " (see --words)";
  }
}
