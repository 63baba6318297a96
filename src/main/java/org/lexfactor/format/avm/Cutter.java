package org.lexfactor.format.avm;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lexfactor.format.avm.Part.Abbreviation;
import org.lexfactor.format.avm.Part.Matrix;

/**
 * Abbreviates values until each piece of an AVM is small enough to draw. Every row is as long as
 * the brackets around it are many, so an uncut drawing would grow with the square of its depth.
 *
 * @param maxDepth how many nodes may enclose a row
 * @param maxRows how many rows a node may have, as far as abbreviating its children helps
 */
public record Cutter(int maxDepth, long maxRows) {
  /** A value of fewer rows is easier to read in its place than anywhere else. */
  private static final int MIN_ROWS = 3;

  private record Measured(Avm avm, int depth, long rows) {
    Measured abbreviated() {
      Part name = new Abbreviation(new Avm(List.of(), avm.parts()));
      return new Measured(new Avm(avm.tags(), List.of(name)), 0, 1);
    }
  }

  public Avm cut(Avm avm) {
    return measure(avm).avm;
  }

  private Measured measure(Avm avm) {
    List<Measured> children = new ArrayList<>();
    int headings = 0;
    for (Part part : avm.parts()) {
      headings += part instanceof Matrix matrix && !matrix.type().isEmpty() ? 1 : 0;
      for (Avm child : part.children()) {
        Measured measured = measure(child);
        children.add(measured.depth < maxDepth ? measured : measured.abbreviated());
      }
    }
    long rows = Math.max(1, shorten(children, headings));
    int depth = children.stream().mapToInt(child -> child.depth + 1).max().orElse(0);

    List<Part> parts = new ArrayList<>();
    int next = 0;
    for (Part part : avm.parts()) {
      List<Measured> own = children.subList(next, next + part.children().size());
      parts.add(part.withChildren(own.stream().map(Measured::avm).toList()));
      next += own.size();
    }
    return new Measured(new Avm(avm.tags(), parts), depth, rows);
  }

  /** Abbreviates the tallest children for as long as needed, and returns the rows that are left. */
  private long shorten(List<Measured> children, int headings) {
    long rows = headings + children.stream().mapToLong(Measured::rows).sum();
    if (rows <= maxRows) {
      return rows;
    }
    List<Integer> tallestFirst =
        IntStream.range(0, children.size())
            .boxed()
            .sorted(comparingLong(i -> -children.get(i).rows))
            .toList();
    for (int i : tallestFirst) {
      Measured child = children.get(i);
      if (rows > maxRows && child.rows >= MIN_ROWS) {
        rows -= child.rows - 1;
        children.set(i, child.abbreviated());
      }
    }
    return rows;
  }
}
