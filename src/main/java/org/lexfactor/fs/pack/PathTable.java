package org.lexfactor.fs.pack;

import com.google.common.primitives.ImmutableIntArray;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.lexfactor.cases.table.Table;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.model.Term;
import org.lexfactor.support.names.Indexer;

/**
 * A set of readings as a table: a row for each reading, and for each path what stands there.
 *
 * <p>A node that several paths reach lives on the one that most readings have, then on the
 * shortest; the others point there. Paths that vary in step share a column.
 */
final class PathTable {
  /** The value in a column where a reading lacks its paths. */
  static final int ABSENT = 0;

  /** What stands at a path: a sort, an atom, or a pointer to another path. */
  sealed interface Label {}

  record Sort(int sort) implements Label {}

  record Atom(Term atom) implements Label {}

  record Pointer(int home) implements Label {}

  /**
   * A path. Its parent comes before it; the root's is -1.
   *
   * @param labels what each value of its column stands for, from value 1 on
   */
  record Path(int parent, int feature, int column, List<Label> labels) {}

  /**
   * A path that is still to be placed, with the node that it reaches in each skeleton that has it.
   */
  private static final class Candidate {
    final int parent;
    final int feature;
    final int depth;
    int[] skeletonsAndNodes = new int[8];
    int length;
    int readings;

    Candidate(int parent, int feature, int depth) {
      this.parent = parent;
      this.feature = feature;
      this.depth = depth;
    }

    void add(int skeleton, int node, int weight) {
      if (length == skeletonsAndNodes.length) {
        skeletonsAndNodes = Arrays.copyOf(skeletonsAndNodes, 4 * length);
      }
      skeletonsAndNodes[length++] = skeleton;
      skeletonsAndNodes[length++] = node;
      readings += weight;
    }
  }

  /** The shapes that have the same arcs, and so the same paths to the same nodes. */
  private static final class Skeleton {
    final Shape model;
    final ImmutableIntArray.Builder members = ImmutableIntArray.builder();
    int[] shapes = {};

    /** For each node the path that it lives on, once that is placed; else -1. */
    final int[] homes;

    int readings;

    Skeleton(Shape model) {
      this.model = model;
      homes = new int[model.nodes()];
      Arrays.fill(homes, -1);
    }
  }

  // A label within a shape is a sort, or one of these.
  private static final int NO_NODE = -1;
  private static final int ATOM = -2;
  private static final int POINTER_TO_ROOT = -3;

  private final List<Graph> readings;
  private final Shape[] shapes;
  private final int[] shapeOfRow;

  private final Skeleton[] skeletons;
  private final List<Path> paths = new ArrayList<>();
  private final List<int[]> columns = new ArrayList<>();
  private final Map<IntBuffer, Integer> columnsByRows = new HashMap<>();
  private final Map<IntBuffer, Integer> columnsByShapes = new HashMap<>();
  private final Queue<Candidate> candidates = new PriorityQueue<>(PathTable::preferred);

  PathTable(List<Graph> readings) {
    this.readings = readings;
    // Most readings differ from some other only in their strings, so most work is done by shape.
    Indexer<Shape> numbers = new Indexer<>();
    shapeOfRow = new int[readings.size()];
    Arrays.setAll(shapeOfRow, row -> numbers.indexOf(readings.get(row).shape()));
    shapes = numbers.items().toArray(new Shape[0]);
    int[] rowsOfShape = new int[shapes.length];
    for (int shape : shapeOfRow) {
      rowsOfShape[shape]++;
    }
    Map<Object, Skeleton> byArcs = new LinkedHashMap<>();
    for (int number = 0; number < shapes.length; number++) {
      Shape shape = shapes[number];
      Skeleton skeleton =
          byArcs.computeIfAbsent(shape.withoutLabels(), unseen -> new Skeleton(shape));
      skeleton.members.add(number);
      skeleton.readings += rowsOfShape[number];
    }
    skeletons = byArcs.values().toArray(new Skeleton[0]);
    Candidate root = new Candidate(-1, -1, 0);
    for (int number = 0; number < skeletons.length; number++) {
      skeletons[number].shapes = skeletons[number].members.build().toArray();
      root.add(number, 0, skeletons[number].readings);
    }
    for (Candidate next = root; next != null; next = candidates.poll()) {
      place(next);
    }
  }

  private static int preferred(Candidate a, Candidate b) {
    if (a.readings != b.readings) {
      return b.readings - a.readings;
    }
    if (a.depth != b.depth) {
      return a.depth - b.depth;
    }
    return a.parent != b.parent ? a.parent - b.parent : a.feature - b.feature;
  }

  List<Path> paths() {
    return paths;
  }

  int rows() {
    return readings.size();
  }

  int columns() {
    return columns.size();
  }

  Table table() {
    return new Table(columns.toArray(new int[0][]));
  }

  private void place(Candidate path) {
    int[] labels = new int[shapes.length];
    Arrays.fill(labels, NO_NODE);
    int[] nodes = null;
    List<Candidate> children = new ArrayList<>();
    for (int i = 0; i < path.length; i += 2) {
      Skeleton skeleton = skeletons[path.skeletonsAndNodes[i]];
      int node = path.skeletonsAndNodes[i + 1];
      int home = skeleton.homes[node];
      for (int shape : skeleton.shapes) {
        labels[shape] = home >= 0 ? POINTER_TO_ROOT - home : shapes[shape].label(node);
        if (home < 0 && labels[shape] < 0) {
          labels[shape] = ATOM;
          nodes = nodes == null ? new int[labels.length] : nodes;
          nodes[shape] = node;
        }
      }
      if (home < 0) {
        skeleton.homes[node] = paths.size();
        addChildren(path.skeletonsAndNodes[i], node, path.depth + 1, children);
      }
    }
    List<Label> values = new ArrayList<>();
    int column = nodes == null ? columnByShape(labels, values) : columnByRow(labels, nodes, values);
    paths.add(new Path(path.parent, path.feature, column, values));
    candidates.addAll(children);
  }

  /** Merges a node's arcs into the children so far. Both are sorted by feature. */
  private void addChildren(int skeleton, int node, int depth, List<Candidate> children) {
    Shape shape = skeletons[skeleton].model;
    int child = 0;
    for (int arc = shape.firstArc(node); arc < shape.endArc(node); arc++) {
      int feature = shape.feature(arc);
      while (child < children.size() && children.get(child).feature < feature) {
        child++;
      }
      if (child == children.size() || children.get(child).feature != feature) {
        children.add(child, new Candidate(paths.size(), feature, depth));
      }
      children.get(child).add(skeleton, shape.target(arc), skeletons[skeleton].readings);
    }
  }

  private int columnByShape(int[] labels, List<Label> values) {
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] cells = new int[labels.length];
    for (int shape = 0; shape < labels.length; shape++) {
      if (shape > 0 && labels[shape] == labels[shape - 1]) {
        cells[shape] = cells[shape - 1];
      } else if (labels[shape] != NO_NODE) {
        cells[shape] =
            numbers.computeIfAbsent(
                labels[shape],
                label -> {
                  values.add(label(label));
                  return values.size();
                });
      }
    }
    return columnsByShapes.computeIfAbsent(IntBuffer.wrap(cells), unseen -> column(byRow(cells)));
  }

  private int[] byRow(int[] byShape) {
    return byShape.length == rows()
        ? byShape
        : Arrays.stream(shapeOfRow).map(shape -> byShape[shape]).toArray();
  }

  private int columnByRow(int[] labels, int[] nodes, List<Label> values) {
    Indexer<Label> numbers = new Indexer<>();
    int[] cells = new int[rows()];
    for (int row = 0; row < cells.length; row++) {
      int shape = shapeOfRow[row];
      if (labels[shape] != NO_NODE) {
        Label label =
            labels[shape] == ATOM
                ? new Atom(readings.get(row).atoms().get(~shapes[shape].label(nodes[shape])))
                : label(labels[shape]);
        cells[row] = numbers.indexOf(label) + 1;
      }
    }
    values.addAll(numbers.items());
    return column(cells);
  }

  private static Label label(int label) {
    return label >= 0 ? new Sort(label) : new Pointer(POINTER_TO_ROOT - label);
  }

  private int column(int[] cells) {
    int column = columnsByRows.computeIfAbsent(IntBuffer.wrap(cells), unseen -> columns.size());
    if (column == columns.size()) {
      columns.add(cells);
    }
    return column;
  }
}
