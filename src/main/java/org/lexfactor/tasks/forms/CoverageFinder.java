package org.lexfactor.tasks.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lexfactor.format.table.Coverage;
import org.lexfactor.fs.types.Hierarchy;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term.Type;
import org.lexfactor.support.names.Names;

/** Tells what the values in a table can stand for. Several threads may ask. */
final class CoverageFinder {
  /** A page repeats the leaves for each entry, and no axis could show more. */
  private static final int MOST_LEAVES = 200;

  private final Signature signature;
  private final Map<Integer, Coverage> bySort = new ConcurrentHashMap<>();

  CoverageFinder(Signature signature) {
    this.signature = signature;
  }

  /** Returns the coverage of a cell, which has a value for each node that its path can mean. */
  Coverage of(List<Node> values) {
    if (values.size() == 1) {
      return ofNode(values.get(0));
    }
    List<Coverage> parts = values.stream().map(this::ofNode).toList();
    return new Coverage(parts.stream().allMatch(Coverage::general), List.of(), parts);
  }

  private Coverage ofNode(Node value) {
    return signature instanceof Hierarchy hierarchy
            && value.terms().stream().allMatch(Type.class::isInstance)
        ? bySort.computeIfAbsent(hierarchy.sort(value.terms()), sort -> ofSort(sort, hierarchy))
        : Coverage.LITERAL;
  }

  private Coverage ofSort(int sort, Hierarchy hierarchy) {
    int[] species = hierarchy.species(sort);
    if (species.length > MOST_LEAVES || hierarchy.holdsStrings(sort)) {
      return new Coverage(true, List.of(), List.of());
    }
    return new Coverage(
        species.length > 1, Arrays.stream(species).mapToObj(this::leaf).toList(), List.of());
  }

  private Coverage.Leaf leaf(int sort) {
    return new Coverage.Leaf(
        sort,
        signature.terms(sort).stream()
            .map(term -> ((Type) term).name())
            .findFirst()
            .orElse(Names.TOP));
  }
}
