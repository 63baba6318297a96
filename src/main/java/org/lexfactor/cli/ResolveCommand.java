package org.lexfactor.cli;

import java.nio.file.Path;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.lexicon.LexiconJob;
import org.lexfactor.tasks.lexicon.LexiconPass;
import org.lexfactor.tasks.lexicon.Resolution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Give every node a type without subtypes, in each way that appropriateness allows.",
      "It needs --types."
    },
    footer =
        "  lexfactor resolve --types lexicon-samples/agreement-types.tdl \\%n    lexicon-samples/agreement.tdl")
final class ResolveCommand extends UnifyingCommand {
  @Parameters(arity = "0..1", paramLabel = "IN", description = IN_OR_OUT)
  Path file = STANDARD;

  @Override
  Outcome run(Session session, LexiconJob job) {
    if (job.types() == null) {
      throw usage("resolve needs a hierarchy; name one with --types");
    }
    LexiconSource source = session.inputs().lexicon(file, input.from, job.types(), false);
    LexiconPass.Counts counts =
        transform(session, source, job, (lexicon, target) -> Resolution.run(lexicon, job, target));
    return Outcome.done(
        "resolved " + Quantity.of(counts.written()) + " of " + Quantity.of(counts.read(), "entry"));
  }
}
