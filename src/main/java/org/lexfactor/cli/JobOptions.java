package org.lexfactor.cli;

import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.tasks.lexicon.LexiconJob;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that unify and write. */
final class JobOptions {
  @Mixin UnfillOption unfilling = new UnfillOption();
  @Mixin LimitOption limit = new LimitOption();

  /** Whether to unfill. */
  static final class UnfillOption {
    @Option(names = "--unfill", order = 6, description = "Leave out what the hierarchy implies.")
    boolean unfill;
  }

  /** The limit on readings. */
  static final class LimitOption {
    @Option(
        names = "--max-readings",
        order = 7,
        paramLabel = "N",
        converter = Converters.ReadingLimit.class,
        description = "Refuse an entry with more readings (default: ${DEFAULT-VALUE}).")
    long maxReadings = Limits.READINGS;
  }

  LexiconJob job(@Nullable TypeConstraints types, Session session) {
    if (unfilling.unfill && types == null) {
      throw FileCommand.usage("--unfill needs a hierarchy; name one with --types");
    }
    return new LexiconJob(
        types, limit.maxReadings, unfilling.unfill, session.workers(), session.progress());
  }
}
