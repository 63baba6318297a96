package org.lexfactor.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.tdl.TdlWriter;
import org.lexfactor.model.support.Limits;
import org.lexfactor.run.Job;
import org.lexfactor.run.Lexicon;
import org.lexfactor.run.Progress;
import org.lexfactor.run.Sink;
import org.lexfactor.run.Verification;
import org.lexfactor.unify.FeaturePath;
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
final class VerifyCommand extends LexiconCommand {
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

  @Option(names = "--types", order = 5, paramLabel = "FILE", description = JobCommand.TYPES)
  @Nullable Path types;

  @Mixin JobOptions.LimitOption limit = new JobOptions.LimitOption();
  @Mixin InputOptions input = new InputOptions();

  @Override
  Outcome run(Session session) {
    Job job =
        new Job(session.types(types), limit.maxReadings, false, session.workers(), Progress.NONE);
    Lexicon a = session.selection().of(session.open(first, input, job.types(), true));
    Lexicon b = session.selection().of(session.open(second, input, job.types(), true));
    Verification.Outcome outcome = Verification.run(a, b, by, job);
    Sink sink = session.sink();
    for (Verification.Difference difference : outcome.examples()) {
      sink.write(
          "; only in "
              + difference.position()
              + "\n"
              + TdlWriter.forReport(difference.statement()));
    }
    return outcome.differing() == 0
        ? Outcome.done(
            "equal: "
                + Limits.count(outcome.readings(), "reading")
                + " of "
                + Limits.count(outcome.lexemes(), "lexeme"))
        : new Outcome(Main.NO, "not equal: " + Limits.count(outcome.differing(), "difference"));
  }
}
