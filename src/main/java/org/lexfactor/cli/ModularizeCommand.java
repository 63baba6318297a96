package org.lexfactor.cli;

import java.util.Optional;
import org.lexfactor.format.LexiconEditor;
import org.lexfactor.model.Format;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.io.Formats;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.io.OutputStyle;
import org.lexfactor.tasks.io.Sink;
import org.lexfactor.tasks.io.SourceFormat;
import org.lexfactor.tasks.lexicon.Modularization;
import picocli.CommandLine.Command;

@Command(
    description = {
      "Split every group of dependent disjunctions into its independent groups.",
      "In the input's own format, all else stays as you wrote it, and so do the entries that --entry leaves out."
    },
    footer = "  lexfactor modularize lexicon-samples/lieben.tdl")
final class ModularizeCommand extends RewritingCommand {
  /** A TEI document that stays TEI keeps all that it has, a dictionary too. */
  @Override
  SourceFormat from() {
    Format asked = outputs.to != null ? outputs.to : Formats.ofExtension(output).orElse(Format.TEI);
    return asked == Format.TEI ? input.from.keepingDocuments() : input.from;
  }

  @Override
  Outcome run(Session session, LexiconSource source, Format format, OutputStyle style) {
    Optional<LexiconEditor> editor = source.editor(session.workers());
    Sink sink = session.outputs().lexicon(format);
    Modularization.Summary summary;
    if (format == source.format() && editor.isPresent()) {
      summary = Modularization.edit(source, editor.get(), session.selection(), sink);
    } else {
      Lexicon lexicon = session.selected(source);
      summary =
          Formats.write(
              sink,
              format,
              style,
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
