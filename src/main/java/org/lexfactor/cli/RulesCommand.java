package org.lexfactor.cli;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.report.FeedingGraph;
import org.lexfactor.format.report.JsonReport;
import org.lexfactor.format.report.RuleReport;
import org.lexfactor.format.report.TextReport;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.io.Sink;
import org.lexfactor.tasks.rules.RuleReporter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Find doubled parses, dead ends, loops and unused rules, and show what feeds what.",
    footer = "  lexfactor rules lexicon-samples/german")
final class RulesCommand extends GrammarCommand {
  /** A notation for the report. */
  enum Notation {
    TEXT,
    JSON,
    DOT
  }

  private static final Map<String, Notation> EXTENSIONS =
      Map.of("txt", Notation.TEXT, "json", Notation.JSON, "dot", Notation.DOT, "gv", Notation.DOT);

  @Option(
      names = "--strict",
      order = 1,
      description = "Exit with 1 if there is a finding, other than a name that is defined twice.")
  boolean strict;

  @Option(names = "--json", order = 2, description = "Write JSON, as --to json does.")
  boolean json;

  @Option(
      names = "--to",
      order = 11,
      paramLabel = "FORMAT",
      description =
          "Write text, json, or dot for Graphviz (default: by -o's extension, else text).")
  @Nullable Notation to;

  @Override
  void check() {
    if (json && to != null && to != Notation.JSON) {
      throw usage("--json and --to ask for different formats; use one of them");
    }
  }

  /** Names that are defined twice are among the findings. */
  @Override
  Set<Topic> abridgedTopics() {
    return Set.of(Topic.REDEFINITIONS);
  }

  @Override
  Outcome run(Session session, GrammarJob job) {
    Sink sink = session.outputs().report();
    RuleReport report = RuleReporter.report(job);
    sink.write(
        switch (session.formats().ofReport(json ? Notation.JSON : to, EXTENSIONS, Notation.TEXT)) {
          case TEXT -> TextReport.of(report);
          case JSON -> JsonReport.of(report);
          case DOT -> FeedingGraph.of(report);
        });
    return new Outcome(
        strict && report.findings().stream().anyMatch(finding -> finding.kind().isFault())
            ? Main.NO
            : Main.DONE,
        "checked "
            + Quantity.of(report.rules().size(), "rule")
            + ": "
            + Quantity.of(report.findings().size(), "finding")
            + reach(report));
  }

  private static String reach(RuleReport report) {
    if (report.complete()) {
      return "";
    }
    return "; the report is "
        + (report.reach().exhaustive() ? "exhaustive, but " : "")
        + "not complete";
  }
}
