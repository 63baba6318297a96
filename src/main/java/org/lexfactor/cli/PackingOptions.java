package org.lexfactor.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.model.Format;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.io.Formats;
import org.lexfactor.tasks.io.OutputStyle;
import org.lexfactor.tasks.io.Target;
import picocli.CommandLine.Option;

/** The options of the commands that pack. */
final class PackingOptions {
  @Option(
      names = "--flat",
      order = 3,
      description = "Keep to the paper's form: no groups inside cases.")
  boolean flat;

  @Option(
      names = "--drop",
      order = 4,
      paramLabel = "PATH",
      description = "Cut this feature from every reading first. Repeatable.")
  List<FeaturePath> dropped = new ArrayList<>();

  @Option(
      names = "--classes",
      order = 6,
      description = "Write entries that differ only in their strings as one class. TDL only.")
  boolean classes;

  <T> T write(
      Session session,
      OutputOptions output,
      Format usual,
      OutputStyle style,
      Function<Target, T> work) {
    if (!classes) {
      return session.write(output, usual, style, work);
    }
    Format format = session.formats().ofLexicon(output, usual);
    if (format != Format.TDL) {
      throw FileCommand.usage(
          "--classes is for TDL, but the output is "
              + Names.fold(format.name())
              + "; leave it out, or use --to tdl");
    }
    return Formats.writeClasses(session.outputs().lexicon(format), style, work);
  }
}
