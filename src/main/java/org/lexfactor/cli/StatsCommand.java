package org.lexfactor.cli;

import java.nio.file.Path;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.lexicon.StatisticsReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Count groups, cases, size and combinations, for each entry and in all.",
    footer = "  lexfactor stats lexicon-samples/german.tdl")
final class StatsCommand extends FileCommand {
  @Parameters(arity = "0..1", paramLabel = "IN", description = IN)
  Path file = STANDARD;

  @Option(names = "--json", order = 1, description = "Write JSON, not a table.")
  boolean json;

  @Mixin InputOptions input = new InputOptions();

  @Override
  Outcome run(Session session) {
    Lexicon lexicon = session.selected(session.inputs().lexicon(file, input.from, null, false));
    return Outcome.done(
        "measured "
            + Quantity.of(
                StatisticsReport.write(
                    lexicon, json, session.outputs().report(), session.workers()),
                "entry"));
  }
}
