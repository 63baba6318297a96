package org.lexfactor.fs.packed;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexfactor.model.Term;

/** What a context, or a group with all its cases, adds to the nodes that were there before it. */
final class Delta {
  /** Stands for a node's label in a change. */
  static final int LABEL = -1;

  /** Stands for all of a node in a change: it is merged into another. */
  static final int WHOLE = -2;

  /** A part of a node that is changed: a feature that it gains, its label, or the whole. */
  record Change(int node, int part) {}

  /** What to write at each node. */
  final Map<Integer, List<Term>> terms = new LinkedHashMap<>();

  /** The nodes whose labels are settled in here, so that no outer context may write them. */
  final Set<Integer> labelled = new LinkedHashSet<>();

  /** The nodes that others are merged into, and that must supply the label for them. */
  final Set<Integer> survivors = new HashSet<>();

  final Set<Change> changes = new HashSet<>();

  /** The tags that are first bound and the groups that are chosen in here, each after its sign. */
  final Set<String> names = new HashSet<>();

  List<Term> termsAt(int node) {
    return terms.computeIfAbsent(node, first -> new ArrayList<>());
  }

  /** Takes over the footprint of another delta, but not its terms. */
  void addFootprint(Delta other) {
    labelled.addAll(other.labelled);
    survivors.addAll(other.survivors);
    changes.addAll(other.changes);
    names.addAll(other.names);
  }

  /** Conjoins an independent delta. */
  void add(Delta other) {
    addFootprint(other);
    other.terms.forEach((node, more) -> termsAt(node).addAll(more));
  }
}
