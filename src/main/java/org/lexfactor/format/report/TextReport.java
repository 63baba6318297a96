package org.lexfactor.format.report;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lexfactor.diagnostics.Quantity;
import org.lexfactor.format.table.Cells;
import org.lexfactor.format.table.Row;
import org.lexfactor.format.table.TableFormat;
import org.lexfactor.format.table.TableWriter;

/** Writes the report for a person. */
public final class TextReport {
  /** How many findings of one kind are shown, and how many of those may be about one rule. */
  private static final int SHOWN_OF_A_KIND = 8;

  private static final int SHOWN_OF_A_RULE = 3;
  private static final int MOST_NAMED = 6;

  private TextReport() {}

  /** Returns the rules, and then the findings. */
  public static String of(RuleReport report) {
    TableWriter table = TableFormat.TEXT.writer("", List.of("rule", "outputs", "feeds"));
    List<Row> rows = new ArrayList<>();
    for (RuleReport.Rule rule : report.rules()) {
      rows.add(
          Row.of(
              List.of(
                  rule.name(),
                  rule.endless() ? "endless" : Quantity.of(rule.outputs()),
                  Quantity.some(rule.feeds(), MOST_NAMED))));
    }
    StringBuilder text = new StringBuilder(table.rows(rows)).append(table.closing());
    for (Finding.Kind kind : Finding.Kind.values()) {
      addFindings(
          report.findings().stream().filter(finding -> finding.kind() == kind).toList(), text);
    }
    String limits = limits(report);
    return text.append(limits.isEmpty() ? "" : "\n" + limits).toString();
  }

  private static String limits(RuleReport report) {
    RuleReport.Reach reach = report.reach();
    StringBuilder text = new StringBuilder();
    if (!reach.exhaustive()) {
      text.append("The report is not complete: ")
          .append(reach.unseen())
          .append(".\nThe counts may be too low, and nothing is claimed to be unused.\n");
    } else if (!report.complete()) {
      text.append(
          "The report is exhaustive, but not complete: every state was seen, but loops leave no exact count.\n");
    }
    if (!reach.hidden().isEmpty()) {
      text.append(
          line(
              "These features grow in loops, and the counts leave them out of account: "
                  + String.join(", ", reach.hidden())
                  + "."));
    }
    if (!reach.comparedAllForms()) {
      text.append("The search for duplicates was bounded, so it may have missed some.\n");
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
}
