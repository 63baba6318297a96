package org.lexfactor.cli;

import org.lexfactor.model.Format;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.io.Formats;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.io.OutputStyle;
import org.lexfactor.tasks.lexicon.LexiconPass;
import picocli.CommandLine.Command;

@Command(
    description = "Write the same entries anew, in any format.",
    footer = "  lexfactor convert --to tei lexicon-samples/lieben.tdl")
final class ConvertCommand extends RewritingCommand {
  @Override
  Outcome run(Session session, LexiconSource source, Format format, OutputStyle style) {
    Lexicon lexicon = session.selected(source);
    LexiconPass.Counts counts =
        Formats.write(
            session.outputs().lexicon(format),
            format,
            style,
            target -> LexiconPass.copy(lexicon, session.workers(), target));
    return Outcome.done("converted " + Quantity.of(counts.written(), "entry"));
  }
}
