package org.lexfactor.ops;

import com.google.common.base.Joiner;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lexfactor.derive.Finding;
import org.lexfactor.derive.Interaction;
import org.lexfactor.derive.RuleCensus;
import org.lexfactor.diagnostics.Quantity;
import org.lexfactor.format.table.Cells;
import org.lexfactor.format.table.Row;
import org.lexfactor.format.table.TableFormat;
import org.lexfactor.format.table.TableWriter;
import org.lexfactor.model.Position;
import org.lexfactor.pass.GrammarJob;

/** Reports how a grammar's rules interact, and what is wrong with them. */
public final class RuleReport {
  /** How many findings of one kind are shown, and how many of those may be about one rule. */
  private static final int SHOWN_OF_A_KIND = 8;

  private static final int SHOWN_OF_A_RULE = 3;
  private static final int MOST_NAMED = 6;

  private RuleReport() {}

  public static Interaction of(GrammarJob job) {
    return new RuleCensus(job.deriver(), job.workers(), job.progress()).report(job.entries());
  }

  /** Returns the report for a person: the rules, and then the findings. */
  public static String text(Interaction report) {
    TableWriter table = TableFormat.TEXT.writer("", List.of("rule", "outputs", "feeds"));
    List<Row> rows = new ArrayList<>();
    for (Interaction.Rule rule : report.rules()) {
      rows.add(
          Row.of(
              List.of(
                  rule.name(),
                  Quantity.of(rule.outputs()),
                  Quantity.some(rule.feeds(), MOST_NAMED))));
    }
    StringBuilder text = new StringBuilder(table.rows(rows)).append(table.closing());
    for (Finding.Kind kind : Finding.Kind.values()) {
      addFindings(
          report.findings().stream().filter(finding -> finding.kind() == kind).toList(), text);
    }
    if (!report.complete()) {
      text.append("\nThe report is not complete: ")
          .append(report.gap())
          .append(".\nThe counts are lower bounds, and nothing is claimed to be unused.\n");
    }
    return text.toString();
  }

  private static void addFindings(List<Finding> findings, StringBuilder text) {
    Multiset<String> shown = HashMultiset.create();
    Multiset<String> left = LinkedHashMultiset.create();
    for (Finding finding : findings) {
      String rule = finding.rules().get(0);
      if (shown.size() == SHOWN_OF_A_KIND || shown.count(rule) == SHOWN_OF_A_RULE) {
        left.add(rule);
        continue;
      }
      shown.add(rule);
      text.append('\n')
          .append(
              line(finding.position().describe(finding.kind().label() + ": " + finding.problem())));
      if (!finding.example().isEmpty()) {
        text.append(line("  example: " + finding.example()));
      }
      text.append(line("  try: " + finding.advice()));
    }
    if (!left.isEmpty()) {
      text.append('\n')
          .append(
              line(
                  Quantity.of(left.size(), "more " + findings.get(0).kind().label() + " finding")
                      + ": "
                      + left.entrySet().stream()
                          .map(
                              rule ->
                                  rule.getElement()
                                      + (rule.getCount() > 1
                                          ? " (" + Quantity.of(rule.getCount()) + ")"
                                          : ""))
                          .collect(Collectors.joining(", "))));
    }
  }

  private static String line(String text) {
    return Cells.visible(text) + "\n";
  }

  /** Returns the report for a program, with every finding. */
  public static String json(Interaction report) {
    JsonArray rules = new JsonArray();
    for (Interaction.Rule rule : report.rules()) {
      JsonObject object = new JsonObject();
      object.addProperty("name", rule.name());
      object.addProperty("outputs", rule.outputs());
      object.addProperty("takesEntries", rule.takesEntries());
      object.add("feeds", array(rule.feeds()));
      rules.add(placed(object, rule.position()));
    }
    JsonArray findings = new JsonArray();
    for (Finding finding : report.findings()) {
      JsonObject object = new JsonObject();
      object.addProperty("kind", finding.kind().label());
      object.add("rules", array(finding.rules()));
      object.addProperty("message", finding.problem());
      object.addProperty("example", finding.example());
      object.addProperty("advice", finding.advice());
      findings.add(placed(object, finding.position()));
    }
    return "{\"rules\":"
        + lines(rules)
        + ",\"findings\":"
        + lines(findings)
        + ",\"complete\":"
        + report.complete()
        + "}\n";
  }

  private static JsonArray array(List<String> names) {
    JsonArray array = new JsonArray();
    names.forEach(array::add);
    return array;
  }

  private static JsonObject placed(JsonObject object, Position position) {
    object.addProperty("file", position.file());
    object.addProperty("line", position.line());
    object.addProperty("column", position.column());
    return object;
  }

  private static String lines(JsonArray items) {
    return items.isEmpty() ? "[]" : "[\n" + Joiner.on(",\n").join(items) + "\n]";
  }

  /** Returns the feeding graph for Graphviz. */
  public static String dot(Interaction report) {
    return new FeedingGraph(report).dot();
  }
}
