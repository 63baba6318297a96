package org.lexfactor.fs.pack;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lexfactor.cases.table.Table;
import org.lexfactor.fs.pack.PathTable.Path;
import org.lexfactor.fs.pack.Plan.Group;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.nodes.Nodes;

/** Writes a plan as one feature structure, with each disjunction as far down as it goes. */
final class Compactor {
  /** A case and those around it. A column's values are those in the innermost one that has it. */
  private record Scope(int[] rows, int[] columns, @Nullable Scope outer) {}

  /** A value of a column that stands for a pointer. */
  private record Reference(int column, int value) {}

  /** What is written at one node. */
  private static final class Terms {
    final List<Term> label = new ArrayList<>(2);
    final TreeMap<Integer, Term> features = new TreeMap<>();
    final List<Term> disjunctions = new ArrayList<>(0);

    Node toNode() {
      List<Term> terms = new ArrayList<>(label);
      terms.addAll(features.values());
      terms.addAll(disjunctions);
      return Nodes.arranged(terms);
    }
  }

  private final List<Path> paths;
  private final Table table;
  private final SizeEstimator sizes;
  private final Signature signature;
  private final ListMultimap<Integer, Integer> pathsOfColumn =
      MultimapBuilder.hashKeys().arrayListValues().build();
  private final Map<Integer, Set<Reference>> references = new HashMap<>();
  private int groups;

  private Compactor(PathTable paths, Table table, SizeEstimator sizes, Signature signature) {
    this.paths = paths.paths();
    this.table = table;
    this.sizes = sizes;
    this.signature = signature;
    for (int i = 0; i < this.paths.size(); i++) {
      Path path = this.paths.get(i);
      pathsOfColumn.put(path.column(), i);
      for (int value = 1; value <= path.labels().size(); value++) {
        if (path.labels().get(value - 1) instanceof PathTable.Pointer pointer) {
          references
              .computeIfAbsent(pointer.home(), home -> new HashSet<>())
              .add(new Reference(path.column(), value));
        }
      }
    }
  }

  static Node write(
      Plan plan, PathTable paths, Table table, SizeEstimator sizes, Signature signature) {
    int[] columns = Table.range(paths.columns());
    Compactor compactor = new Compactor(paths, table, sizes, signature);
    return requireNonNull(
            compactor.write(plan, new Scope(plan.rows(), columns, null), columns).get(0))
        .toNode();
  }

  /**
   * Returns what a case writes at each of the paths that are there before it.
   *
   * @param optional the columns whose paths no outer case has written
   */
  private Map<Integer, Terms> write(Plan plan, Scope scope, int[] optional) {
    Map<Integer, Terms> written = new HashMap<>();
    int[] constant = scope.columns;
    for (Group group : plan.groups()) {
      constant = Table.without(constant, group.columns());
      writeGroup(group, scope, written);
    }
    for (int column : constant) {
      int value = table.column(column)[plan.rows()[0]];
      if (value != PathTable.ABSENT) {
        for (int path : pathsOfColumn.get(column)) {
          at(path, written).label.addAll(terms(paths.get(path).labels().get(value - 1)));
        }
      }
    }
    List<Integer> fresh = new ArrayList<>();
    for (int column : Table.without(optional, sizes.optional(plan.rows(), optional))) {
      fresh.addAll(pathsOfColumn.get(column));
    }
    // Children come after their parents, so this goes bottom up.
    fresh.sort(Comparator.reverseOrder());
    for (int number : fresh) {
      Terms terms = at(number, written);
      if (isPointedTo(number, scope)) {
        terms.label.add(tag(number));
      }
      Path path = paths.get(number);
      if (path.parent() >= 0) {
        written.remove(number);
        Feature feature = new Feature(signature.featureName(path.feature()), terms.toNode());
        at(path.parent(), written).features.put(path.feature(), feature);
      }
    }
    return written;
  }

  private void writeGroup(Group group, Scope scope, Map<Integer, Terms> written) {
    String name = "g" + ++groups;
    int[] optional = sizes.optional(scope.rows, group.columns());
    Map<Integer, Node[]> disjunctions = new HashMap<>();
    int index = 0;
    for (Plan part : group.cases()) {
      for (Map.Entry<Integer, Terms> node :
          write(part, new Scope(part.rows(), group.columns(), scope), optional).entrySet()) {
        disjunctions.computeIfAbsent(node.getKey(), path -> emptyDisjuncts(group))[index] =
            node.getValue().toNode();
      }
      index++;
    }
    disjunctions.forEach(
        (path, disjuncts) ->
            at(path, written).disjunctions.add(new Disjunction(name, List.of(disjuncts))));
  }

  private static Node[] emptyDisjuncts(Group group) {
    Node[] disjuncts = new Node[group.cases().size()];
    Arrays.fill(disjuncts, Node.EMPTY);
    return disjuncts;
  }

  private static Terms at(int path, Map<Integer, Terms> written) {
    return written.computeIfAbsent(path, first -> new Terms());
  }

  private List<Term> terms(PathTable.Label label) {
    if (label instanceof PathTable.Sort sort) {
      return signature.terms(sort.sort());
    }
    return List.of(
        label instanceof PathTable.Atom atom
            ? atom.atom()
            : tag(((PathTable.Pointer) label).home()));
  }

  private static Tag tag(int home) {
    return new Tag(Integer.toString(home));
  }

  private boolean isPointedTo(int path, Scope innermost) {
    for (Reference reference : references.getOrDefault(path, Set.of())) {
      Scope scope = innermost;
      while (Arrays.binarySearch(scope.columns, reference.column) < 0) {
        scope = requireNonNull(scope.outer);
      }
      int[] values = table.column(reference.column);
      for (int row : scope.rows) {
        if (values[row] == reference.value) {
          return true;
        }
      }
    }
    return false;
  }
}
