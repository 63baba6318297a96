package org.lexfactor.cli;

import java.nio.file.Path;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.lexicon.ExplanationReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Show each group's alternatives and cases, and its split or why it has none.",
    footer = "  lexfactor explain lexicon-samples/lieben.tdl")
final class ExplainCommand extends FileCommand {
  @Parameters(arity = "0..1", paramLabel = "IN", description = IN)
  Path file = STANDARD;

  @Mixin InputOptions input = new InputOptions();

  @Override
  Outcome run(Session session) {
    Lexicon lexicon = session.selected(session.inputs().lexicon(file, input.from, null, false));
    long explained = ExplanationReport.write(lexicon, session.outputs().report());
    return Outcome.done("explained " + Quantity.of(explained, "entry"));
  }
}
