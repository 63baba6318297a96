package org.lexfactor.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.model.Format;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.io.OutputStyle;
import org.lexfactor.tasks.io.SourceFormat;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that writes one lexicon anew, and unifies nothing. */
abstract class RewritingCommand extends FileCommand {
  @Parameters(arity = "0..1", paramLabel = "IN", description = IN_OR_OUT)
  Path file = STANDARD;

  @Option(
      names = "--types",
      order = 5,
      paramLabel = "FILE",
      description = "Read and draw lists with the list types of this hierarchy.")
  @Nullable Path types;

  @Mixin InputOptions input = new InputOptions();

  @Mixin OutputOptions outputs = new OutputOptions();

  abstract Outcome run(Session session, LexiconSource source, Format format, OutputStyle style);

  SourceFormat from() {
    return input.from;
  }

  @Override
  final Outcome run(Session session) {
    TypeConstraints hierarchy = session.inputs().types(types);
    LexiconSource source = session.inputs().lexicon(file, from(), hierarchy, false);
    return run(
        session,
        source,
        session.formats().ofLexicon(outputs, source.format()),
        outputs.applyTo(OutputStyle.of(hierarchy)));
  }
}
