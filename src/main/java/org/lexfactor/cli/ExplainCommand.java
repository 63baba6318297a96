package org.lexfactor.cli;

import java.nio.file.Path;
import org.lexfactor.format.tdl.TdlWriter;
import org.lexfactor.model.support.Limits;
import org.lexfactor.modularize.Explanation;
import org.lexfactor.run.Lexicon;
import org.lexfactor.run.Sink;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Show each group's alternatives and cases, and its split or why it has none.",
    footer = "  lexfactor explain lexicon-samples/lieben.tdl")
final class ExplainCommand extends LexiconCommand {
  @Parameters(arity = "0..1", paramLabel = "IN", description = IN)
  Path file = STANDARD;

  @Mixin InputOptions input = new InputOptions();

  private long explained;

  @Override
  Outcome run(Session session) {
    Lexicon lexicon = session.selection().of(session.open(file, input, null, false));
    Sink sink = session.sink();
    lexicon.forEachEntry(
        entry -> {
          sink.write(Explanation.of(entry, TdlWriter::oneLine));
          explained++;
        });
    return Outcome.done("explained " + Limits.count(explained, "entry"));
  }
}
