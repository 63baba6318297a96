package org.lexfactor.cli;

import java.nio.file.Path;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.lexicon.Expansion;
import org.lexfactor.tasks.lexicon.LexiconJob;
import org.lexfactor.tasks.lexicon.LexiconPass;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write one entry for each distinct reading, with no disjunction.",
    footer = "  lexfactor expand lexicon-samples/lieben.tdl")
final class ExpandCommand extends UnifyingCommand {
  @Parameters(arity = "0..1", paramLabel = "IN", description = IN_OR_OUT)
  Path file = STANDARD;

  @Override
  Outcome run(Session session, LexiconJob job) {
    LexiconSource source = session.inputs().lexicon(file, input.from, job.types(), true);
    LexiconPass.Counts counts =
        transform(session, source, job, (lexicon, target) -> Expansion.run(lexicon, job, target));
    return Outcome.done(
        "expanded "
            + Quantity.of(counts.read(), "entry")
            + " into "
            + Quantity.of(counts.written(), "reading"));
  }
}
