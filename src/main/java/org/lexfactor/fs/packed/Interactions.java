package org.lexfactor.fs.packed;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.cases.table.Partition;
import org.lexfactor.fs.packed.Delta.Change;

/** Tells which deltas interact: those that change the same part of a node, or share a name. */
final class Interactions {
  private final Partition partition;
  private final List<Set<Integer>> neighbours = new ArrayList<>();
  private boolean any;

  Interactions(List<Delta> deltas) {
    partition = new Partition(deltas.size());
    Map<Object, Integer> owners = new HashMap<>();
    for (int i = 0; i < deltas.size(); i++) {
      neighbours.add(new HashSet<>());
      for (Object resource : Iterables.<Object>concat(deltas.get(i).changes, deltas.get(i).names)) {
        link(i, owners.putIfAbsent(resource, i));
      }
    }
    for (int i = 0; i < deltas.size(); i++) {
      for (Change change : deltas.get(i).changes) {
        link(i, owners.get(new Change(change.node(), Delta.WHOLE)));
      }
    }
  }

  private void link(int delta, @Nullable Integer other) {
    if (other != null && other != delta) {
      any = true;
      partition.join(delta, other);
      neighbours.get(delta).add(other);
      neighbours.get(other).add(delta);
    }
  }

  boolean any() {
    return any;
  }

  /** Returns how many others a delta was seen to interact with. */
  int degree(int delta) {
    return neighbours.get(delta).size();
  }

  /** Sorts items, one for each delta, into the blocks that interact. */
  <T> List<List<T>> blocks(List<T> items) {
    return partition.blocks(items);
  }
}
