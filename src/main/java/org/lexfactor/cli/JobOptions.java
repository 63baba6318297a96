package org.lexfactor.cli;

import org.jspecify.annotations.Nullable;
import org.lexfactor.model.support.Limits;
import org.lexfactor.run.Job;
import org.lexfactor.unify.TypeSystem;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that unify and write. */
final class JobOptions {
  @Option(names = "--unfill", order = 6, description = "Leave out what the hierarchy implies.")
  boolean unfill;

  @Mixin LimitOption limit = new LimitOption();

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

  Job job(@Nullable TypeSystem types, Session session) {
    if (unfill && types == null) {
      throw LexiconCommand.usage("--unfill needs a hierarchy; name one with --types");
    }
    return new Job(types, limit.maxReadings, unfill, session.workers(), session.progress());
  }
}
