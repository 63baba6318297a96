package org.lexfactor.format.paradigm;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.lexfactor.format.text.Box;

/** Draws paradigms for the terminal. */
public final class TextChart {
  private static final String INDENT = "    ";
  private static final int GUTTER = 3;

  private TextChart() {}

  public static String of(List<Charted> paradigms) {
    return paradigms.stream().map(Chart::of).map(TextChart::draw).collect(Collectors.joining("\n"));
  }

  private static String draw(Chart chart) {
    StringBuilder out = new StringBuilder(chart.heading().line()).append('\n');
    if (!chart.template().isEmpty()) {
      out.append(' ');
      chart
          .template()
          .forEach(
              place ->
                  out.append(place.isStem() ? " " + place.label() : " [" + place.label() + "]"));
      out.append('\n');
    }
    for (Chart.Block block : chart.blocks()) {
      out.append("\n  ").append(block.name());
      out.append(block.claim().isEmpty() ? "" : ": ").append(block.claim()).append('\n');
      if (block.inventory() != null) {
        drawInventory(block, out);
      } else {
        drawTable(block, out);
      }
    }
    if (!chart.notes().isEmpty()) {
      out.append('\n');
      chart.notes().forEach(note -> out.append("  ").append(note).append('\n'));
    }
    return out.toString();
  }

  /** Slots that are too tangled for lines are also too many to stand side by side. */
  private static void drawInventory(Chart.Block block, StringBuilder out) {
    List<List<Chart.Item>> slots = block.lines().get(0);
    int affixWidth = Chart.widestAffix(slots);
    int headWidth = Box.widest(Lists.transform(block.heads(), Box::line)) + GUTTER;
    for (int i = 0; i < slots.size(); i++) {
      Box head = Box.line(block.heads().get(i)).widened(headWidth);
      Box.beside(Box.line(INDENT), head, stack(slots.get(i), affixWidth)).appendTo(out);
    }
  }

  private static void drawTable(Chart.Block block, StringBuilder out) {
    // One slot with one value for each choice is a plain list, which needs no rules between lines.
    boolean isList =
        block.slots() == 1
            && block.lines().stream()
                .flatMap(line -> line.stream().skip(1))
                .allMatch(items -> items.size() == 1);
    List<List<Box>> columns = new ArrayList<>();
    for (int i = 0; i < block.heads().size(); i++) {
      int column = i;
      List<List<Chart.Item>> cells =
          Lists.transform(
              block.lines(),
              line ->
                  isList && column > 0
                      ? Collections.nCopies(line.get(0).size(), line.get(column).get(0))
                      : line.get(column));
      int affixWidth = Chart.widestAffix(cells);
      List<Box> boxes = new ArrayList<>(List.of(Box.line(block.heads().get(column))));
      cells.forEach(items -> boxes.add(stack(items, affixWidth)));
      int width = Box.widest(boxes) + GUTTER;
      columns.add(boxes.stream().map(box -> box.widened(width)).toList());
    }
    // The name of a block says all about its only column.
    if (columns.size() > 1 || block.claim().isEmpty()) {
      row(columns, 0).appendTo(out);
    }
    boolean isRuled = block.lines().size() > 1 && !isList;
    for (int line = 1; line <= block.lines().size(); line++) {
      Box row = row(columns, line);
      if (isRuled) {
        out.append(INDENT).append("─".repeat(row.width() - INDENT.length() - GUTTER)).append('\n');
      }
      row.appendTo(out);
    }
  }

  private static Box row(List<List<Box>> columns, int number) {
    return Box.beside(
        Box.line(INDENT), Box.beside(columns.stream().map(boxes -> boxes.get(number)).toList()));
  }

  private static Box stack(List<Chart.Item> items, int affixWidth) {
    return Box.stack(
        items.stream()
            .map(
                item ->
                    Box.beside(
                        Box.line(item.affix()).widened(affixWidth == 0 ? 0 : affixWidth + 2),
                        Box.line(item.label())))
            .toList());
  }
}
