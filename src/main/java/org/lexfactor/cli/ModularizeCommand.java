package org.lexfactor.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.lexfactor.diagnostics.Quantity;
import org.lexfactor.format.LexiconEditor;
import org.lexfactor.io.Formats;
import org.lexfactor.io.Lexicon;
import org.lexfactor.io.LexiconSource;
import org.lexfactor.io.OutputStyle;
import org.lexfactor.model.Format;
import org.lexfactor.ops.Modularization;
import org.lexfactor.unify.TypeConstraints;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Split every group of dependent disjunctions into its independent groups.",
      "In the input's own format, all else stays as you wrote it, and so do the entries that --entry leaves out."
    },
    footer = "  lexfactor modularize lexicon-samples/lieben.tdl")
final class ModularizeCommand extends LexiconCommand {
  @Parameters(arity = "0..1", paramLabel = "IN", description = IN)
  Path file = STANDARD;

  @Mixin ListOptions lists = new ListOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin OutputOptions outputs = new OutputOptions();

  @Override
  Outcome run(Session session) {
    TypeConstraints types = session.types(lists.types);
    LexiconSource source = session.open(file, input, types, false);
    Format format = session.format(outputs, source.format());
    Optional<LexiconEditor> editor = Formats.editor(format, session.workers());
    Modularization.Summary summary;
    if (format == source.format() && editor.isPresent()) {
      session.settle(outputs, format);
      summary =
          Modularization.edit(source, editor.get(), session.selection(), session.sink(format));
    } else {
      Lexicon lexicon = session.selection().of(source);
      summary =
          session.write(
              outputs,
              format,
              OutputStyle.of(types),
              target -> Modularization.run(lexicon, session.workers(), target));
    }
    return Outcome.done(
        "modularized "
            + Quantity.of(summary.read(), "entry")
            + (summary.classes() == 0
                ? ""
                : " and " + Quantity.of(summary.classes(), "class definition"))
            + "; "
            + Quantity.of(summary.rewritten())
            + " rewritten");
  }
}
