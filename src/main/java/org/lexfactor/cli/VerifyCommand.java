package org.lexfactor.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.tdl.TdlWriter;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.Sink;
import org.lexfactor.tasks.lexicon.LexiconComparison;
import org.lexfactor.tasks.lexicon.LexiconJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Tell whether two files hold the same readings, lexeme by lexeme.",
      "If not, show one that differs, and exit with 1."
    },
    footer = "  lexfactor verify lexicon-samples/lieben.tdl lexicon-samples/lieben.xml")
final class VerifyCommand extends FileCommand {
  @Parameters(index = "0", paramLabel = "A", description = "A lexicon; - is standard input.")
  Path first = STANDARD;

  @Parameters(index = "1", paramLabel = "B", description = "The lexicon to compare it with.")
  Path second = STANDARD;

  @Option(
      names = "--by",
      order = 1,
      paramLabel = "PATH",
      description = "Compare by the type or string at this dotted path, not by lexeme.")
  @Nullable FeaturePath by;

  @Option(names = "--types", order = 5, paramLabel = "FILE", description = UnifyingCommand.TYPES)
  @Nullable Path types;

  @Mixin JobOptions.LimitOption limit = new JobOptions.LimitOption();
  @Mixin InputOptions input = new InputOptions();

  @Override
  Outcome run(Session session) {
    LexiconJob job =
        LexiconJob.plain(session.inputs().types(types), limit.maxReadings, session.workers());
    List<Lexicon> both =
        session.selected(
            Stream.of(first, second)
                .map(
                    file ->
                        session
                            .inputs()
                            .lexicon(file, input.from.forOneOfSeveral(), job.types(), true))
                .toList());
    LexiconComparison.Outcome outcome = LexiconComparison.run(both.get(0), both.get(1), by, job);
    Sink sink = session.outputs().report();
    for (LexiconComparison.Difference difference : outcome.examples()) {
      sink.write(
          "; only in "
              + difference.position()
              + "\n"
              + TdlWriter.forReport(difference.statement()));
    }
    return outcome.differing() == 0
        ? Outcome.done(
            "equal: "
                + Quantity.of(outcome.readings(), "reading")
                + " of "
                + Quantity.of(outcome.lexemes(), "lexeme"))
        : new Outcome(Main.NO, "not equal: " + Quantity.of(outcome.differing(), "difference"));
  }
}
