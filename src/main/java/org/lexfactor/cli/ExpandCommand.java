package org.lexfactor.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Folding;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.io.Sink;
import org.lexfactor.tasks.lexicon.Expansion;
import org.lexfactor.tasks.lexicon.LexiconJob;
import org.lexfactor.tasks.lexicon.NewTypesFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write one entry for each distinct reading, with no disjunction.",
    footer = "  lexfactor expand lexicon-samples/lieben.tdl")
final class ExpandCommand extends UnifyingCommand {
  @Parameters(arity = "0..1", paramLabel = "IN", description = IN_OR_OUT)
  Path file = STANDARD;

  @Option(
      names = "--fold",
      order = 1,
      description = "Let one type stand for several, where the hierarchy has such a type.")
  boolean folds;

  @Option(
      names = "--new-types",
      order = 2,
      paramLabel = "FILE",
      description = "Fold, and define in this file the types that the hierarchy lacks for that.")
  @Nullable Path newTypes;

  @Override
  Outcome run(Session session, LexiconJob job) {
    Folding folding =
        newTypes != null ? Folding.NEW_TYPES : folds ? Folding.KNOWN_TYPES : Folding.NONE;
    if (folding != Folding.NONE && job.types() == null) {
      throw usage("folding needs a hierarchy; name one with --types");
    }
    LexiconSource source = session.inputs().lexicon(file, input.from, job.types(), true);
    Sink typesFile =
        newTypes == null ? null : session.outputs().report(NewTypesFile.replaceable(newTypes));
    Expansion.Summary summary =
        transform(
            session,
            source,
            job,
            (lexicon, target) -> Expansion.run(lexicon, job, folding, target));
    if (typesFile != null) {
      typesFile.write(summary.newTypes());
    }
    return Outcome.done(
        "expanded "
            + Quantity.of(summary.counts().read(), "entry")
            + " into "
            + Quantity.of(
                summary.counts().written(), folding == Folding.NONE ? "reading" : "folded entry")
            + (summary.spare() == 0
                ? ""
                : "; --new-types would save " + Quantity.of(summary.spare())));
  }
}
