package org.lexfactor.format.report;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lexfactor.format.avm.Visible;

/**
 * Draws which rules feed which, for Graphviz. An arrow that skips a box is pale. Optional position
 * classes make so many of those that they hide the order; then they stay in the text as invisible
 * edges, and each box lists them by number.
 */
public final class FeedingGraph {
  private static final int MOST_PALE_ARROWS = 6;
  private static final int MOST_IN_A_COLUMN = 16;

  /** A deeper graph runs down the page, as it would be too wide for one. */
  private static final int DEEPEST_ACROSS = 6;

  private static final String STYLE =
      """
        graph [fontname="Helvetica", fontsize=10, fontcolor="#555555"];
        node [shape=box, style="rounded,filled", fillcolor="#eef3fa", color="#4a6a94", \
      margin="0.1,0.04", height=0.3, fontname="Helvetica", fontsize=11];
        edge [color="#33475f", arrowsize=0.7];
      """;

  private final RuleReport report;
  private final RuleBoxes boxes;

  /** The box that each number stands for. */
  private final List<Integer> order;

  /** For each number, those of the boxes that feed it past another. */
  private final List<BitSet> skipping = new ArrayList<>();

  private final boolean listsSkips;

  public static String of(RuleReport report) {
    return new FeedingGraph(report).dot();
  }

  private FeedingGraph(RuleReport report) {
    this.report = report;
    boxes = new RuleBoxes(report);
    order = boxes.inOrder();
    for (int to : order) {
      BitSet numbers = new BitSet();
      for (int from = 0; from < order.size(); from++) {
        numbers.set(from, boxes.skips(order.get(from), to));
      }
      skipping.add(numbers);
    }
    listsSkips = skipping.stream().mapToInt(BitSet::cardinality).sum() > MOST_PALE_ARROWS;
  }

  private String dot() {
    StringBuilder dot = new StringBuilder("digraph rules {\n").append(STYLE);
    dot.append(
        boxes.depth() <= DEEPEST_ACROSS
            ? "  graph [rankdir=LR, ranksep=1, nodesep=0.14];\n"
            : "  graph [rankdir=TB, ranksep=0.25, nodesep=0.12];\n");
    if (!report.reach().exhaustive()) {
      dot.append("  graph [label=<").append(escaped("Not complete: " + report.reach().unseen()));
      dot.append(">];\n");
    }
    dot.append("  b0 [label=\"entries\", shape=ellipse, fillcolor=\"#ffffff\"];\n");
    for (int number = 1; number < order.size(); number++) {
      dot.append("  b").append(number).append(" [label=<").append(label(number)).append('>');
      dot.append(look(boxes.rules(order.get(number)))).append("];\n");
    }
    for (int from = 0; from < order.size(); from++) {
      for (int to = 0; to < order.size(); to++) {
        if (boxes.feeds(order.get(from), order.get(to))) {
          dot.append("  b").append(from).append(" -> b").append(to).append(arrow(from, to));
        }
      }
    }
    return dot.append("}\n").toString();
  }

  private String arrow(int from, int to) {
    if (!skipping.get(to).get(from)) {
      return " [weight=8];\n";
    }
    return listsSkips
        ? " [style=invis, constraint=false, weight=0];\n"
        : " [color=\"#a9b3c0\", weight=0];\n";
  }

  private String label(int number) {
    List<RuleReport.Rule> rules = boxes.rules(order.get(number));
    int columns = IntMath.divide(rules.size(), MOST_IN_A_COLUMN, RoundingMode.UP);
    List<List<RuleReport.Rule>> parts =
        Lists.partition(rules, IntMath.divide(rules.size(), columns, RoundingMode.UP));
    StringBuilder table = new StringBuilder("<table border=\"0\" cellspacing=\"0\"><tr>");
    if (listsSkips) {
      table.append("<td valign=\"top\"><font color=\"#4a6a94\"><b>").append(number);
      table.append("</b></font></td>");
    }
    for (List<RuleReport.Rule> part : parts) {
      table.append("<td align=\"left\" balign=\"left\" valign=\"top\">");
      table.append(part.stream().map(rule -> escaped(rule.name())).collect(joining("<br/>")));
      table.append("</td>");
    }
    if (listsSkips && !skipping.get(number).isEmpty()) {
      table.append("</tr><tr><td></td><td align=\"left\" colspan=\"").append(parts.size());
      table.append("\"><font point-size=\"9\" color=\"#555555\">also fed by ");
      table.append(ranges(skipping.get(number))).append("</font></td>");
    }
    return table.append("</tr></table>").toString();
  }

  /** Words the numbers of boxes as {@code entries, 1–4, 6}. */
  private static String ranges(BitSet numbers) {
    List<String> ranges = new ArrayList<>(numbers.get(0) ? List.of("entries") : List.of());
    for (int first = numbers.nextSetBit(1); first >= 0; ) {
      int last = numbers.nextClearBit(first) - 1;
      ranges.add(first == last ? String.valueOf(first) : first + "–" + last);
      first = numbers.nextSetBit(last + 1);
    }
    return String.join(", ", ranges);
  }

  private String look(List<RuleReport.Rule> box) {
    if (has(box, Finding.Kind.LOOP)) {
      return ", color=\"#b3261e\", fillcolor=\"#fdecea\"";
    }
    return has(box, Finding.Kind.UNUSED) ? ", style=\"rounded,dashed\", fontcolor=\"#777777\"" : "";
  }

  private boolean has(List<RuleReport.Rule> box, Finding.Kind kind) {
    return report.findings().stream()
        .filter(finding -> finding.kind() == kind)
        .anyMatch(finding -> box.stream().anyMatch(rule -> finding.rules().contains(rule.name())));
  }

  /** Graphviz reads {@code \N} as the node's name even in a label of markup. */
  private static String escaped(String text) {
    return Visible.line(text)
        .replace("\\", "\\\\")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
