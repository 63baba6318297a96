package org.lexfactor.cli;

import java.nio.file.Path;
import org.lexfactor.format.tdl.TdlReader;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.model.Entry;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.lexicon.LexiconJob;
import org.lexfactor.tasks.lexicon.LexiconPass;
import org.lexfactor.tasks.lexicon.Unification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Unify each entry with a description, and keep those with readings left, still packed.",
      "Exits with 1 if none is left."
    },
    footer = "  lexfactor unify '[ VFORM fin ]' lexicon-samples/lieben.tdl")
final class UnifyCommand extends UnifyingCommand {
  @Parameters(
      index = "0",
      paramLabel = "DESCRIPTION",
      description = "A TDL description, such as '[ VFORM fin ]'.")
  String description = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "IN", description = IN_OR_OUT)
  Path file = STANDARD;

  @Override
  Outcome run(Session session, LexiconJob job) {
    Entry query = TdlReader.description(description, TypeConstraints.listsOf(job.types()));
    LexiconSource source =
        session.inputs().lexicon(file, input.from, job.types(), job.types() == null);
    LexiconPass.Counts counts =
        transform(
            session,
            source,
            job,
            (lexicon, target) -> Unification.run(lexicon, query, job, target));
    if (counts.written() == 0) {
      // The output may be the input, which a query without an answer must not wipe.
      session.outputs().keepOldFiles();
    }
    return new Outcome(
        counts.written() == 0 ? Main.NO : Main.DONE,
        "unified "
            + Quantity.of(counts.read(), "entry")
            + "; "
            + Quantity.of(counts.written())
            + " left");
  }
}
