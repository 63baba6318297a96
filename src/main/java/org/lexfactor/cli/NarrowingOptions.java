package org.lexfactor.cli;

import java.util.ArrayList;
import java.util.List;
import org.lexfactor.fs.readings.StatedValue;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which forms of a grammar or a lexicon are wanted, and how many may be. */
final class NarrowingOptions {
  @Option(
      names = "--where",
      order = 16,
      paramLabel = "DESCRIPTION",
      description =
          "Take only the forms that unify with this, such as '[ VFORM fin ]'. Repeatable.")
  List<String> where = new ArrayList<>();

  @Option(
      names = "--has",
      order = 16,
      paramLabel = "PATH=VALUE",
      description = "Take only the forms that state this value, such as CASE=dat. Repeatable.")
  List<StatedValue> stated = new ArrayList<>();

  @Mixin JobOptions.LimitOption limit = new JobOptions.LimitOption();
}
