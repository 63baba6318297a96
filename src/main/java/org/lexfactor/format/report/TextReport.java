package org.lexfactor.format.report;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lexfactor.format.table.Cells;
import org.lexfactor.format.table.Row;
import org.lexfactor.format.table.TableFormat;
import org.lexfactor.format.table.TableWriter;
import org.lexfactor.support.diagnostics.Quantity;

/** Writes the report for a person. */
public final class TextReport {
  /** How many findings of one kind are shown, and how many of those may be about one rule. */
  private static final int SHOWN_OF_A_KIND = 8;

  private static final int SHOWN_OF_A_RULE = 3;
  private static final int MOST_NAMED = 6;

  private TextReport() {}

  /** Returns the findings, then how much was seen, and then the table of the rules. */
  public static String of(RuleReport report) {
    List<String> paragraphs = new ArrayList<>();
    List<Finding> findings = report.findings();
    // A kind comes twice if the findings about the core come first.
    for (int start = 0, end = 1; end <= findings.size(); end++) {
      if (end == findings.size() || findings.get(end).kind() != findings.get(start).kind()) {
        addFindings(findings.subList(start, end), paragraphs);
        start = end;
      }
    }
    paragraphs.add(core(report));
    paragraphs.add(limits(report));
    paragraphs.add(table(report));
    paragraphs.removeIf(String::isEmpty);
    return String.join("\n", paragraphs);
  }

  private static String core(RuleReport report) {
    Map<String, String> leftOut = report.outsideCore();
    StringBuilder text = new StringBuilder();
    if (!leftOut.isEmpty()) {
      text.append("The core leaves out " + Quantity.of(leftOut.size(), "rule") + ":\n");
      leftOut.forEach((rule, reason) -> text.append(line("  " + rule + ", since " + reason)));
      if (report.rules().stream().noneMatch(rule -> leftOut.containsKey(rule.name()))) {
        text.append("The findings and the counts are those of the grammar without them.\n");
      }
    }
    return text.toString();
  }

  private static String table(RuleReport report) {
    TableWriter table = TableFormat.TEXT.writer("", List.of("rule", "outputs", "feeds"));
    List<Row> rows = new ArrayList<>();
    for (RuleReport.Rule rule : report.rules()) {
      rows.add(
          Row.of(
              List.of(
                  rule.name(),
                  outputs(rule, report.reach()),
                  Quantity.some(rule.feeds(), MOST_NAMED))));
    }
    return table.rows(rows) + table.closing();
  }

  /** Only an exact count is a bare number. */
  private static String outputs(RuleReport.Rule rule, RuleReport.Reach reach) {
    if (rule.endless()) {
      return "endless";
    }
    String count = Quantity.of(rule.outputs());
    if (!reach.exhaustive()) {
      return rule.outputs().signum() == 0 ? "none seen" : "at least " + count;
    }
    return rule.restsOnHiding() ? "probably " + count : count;
  }

  private static String limits(RuleReport report) {
    RuleReport.Reach reach = report.reach();
    StringBuilder text = new StringBuilder();
    if (!reach.exhaustive()) {
      text.append("The report is not complete: ")
          .append(reach.unseen())
          .append(".\nThe counts may be too low, and nothing is claimed to be unused")
          .append(
              reach.hasSeenCore() ? " but in the core, of which every state was seen.\n" : ".\n");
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

  private static void addFindings(List<Finding> findings, List<String> paragraphs) {
    Multiset<List<String>> shown = HashMultiset.create();
    Multiset<String> left = LinkedHashMultiset.create();
    for (Finding finding : findings) {
      List<String> rule = finding.rules().stream().limit(1).toList();
      int most = finding.kind().isFault() ? SHOWN_OF_A_KIND : SHOWN_OF_A_RULE;
      if (shown.size() == most || (!rule.isEmpty() && shown.count(rule) == SHOWN_OF_A_RULE)) {
        left.add(Iterables.getFirst(Iterables.concat(rule, finding.entries()), ""));
      } else {
        shown.add(rule);
        paragraphs.add(paragraph(finding));
      }
    }
    if (!left.isEmpty()) {
      paragraphs.add(rest(findings.get(0).kind(), left));
    }
  }

  private static String paragraph(Finding finding) {
    return line(finding.position().describe(finding.kind().label() + ": " + finding.problem()))
        + (finding.example().isEmpty() ? "" : line("  example: " + finding.example()))
        + line("  try: " + finding.advice());
  }

  private static String rest(Finding.Kind kind, Multiset<String> left) {
    List<String> named =
        left.elementSet().stream()
            .filter(name -> !name.isEmpty())
            .map(
                name ->
                    name + (left.count(name) > 1 ? " (" + Quantity.of(left.count(name)) + ")" : ""))
            .toList();
    return line(
        Quantity.of(left.size(), "more " + kind.label() + " finding")
            + ", which the JSON report has"
            + (named.isEmpty() || left.contains("")
                ? ""
                : ": " + Quantity.some(named, MOST_NAMED)));
  }

  private static String line(String text) {
    return Cells.visible(text) + "\n";
  }
}
