package org.lexfactor.fs.packed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.packed.Delta.Change;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.fs.unify.Store;
import org.lexfactor.fs.unify.Store.Snapshot;
import org.lexfactor.fs.unify.Unifier;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.nodes.Nodes;

/**
 * Reads off the trail what a context has added, and writes it as terms. In any reading each node's
 * label is written exactly once, in the innermost context that refines it, so that the result can
 * be read without a hierarchy.
 */
final class DeltaWriter {
  private final Store store;
  private final Signature signature;

  /** The tags of the nodes that an inner context has referred to. */
  private final TreeMap<Integer, Tag> tags = new TreeMap<>();

  private int tagCount;

  DeltaWriter(Unifier unifier) {
    this.store = unifier.store;
    this.signature = unifier.signature();
  }

  /** Returns the whole structure, given the delta of its groups. */
  Node root(Store.Mark start, Delta inner) {
    Writing writing = new Writing(start, inner);
    writing.findShared(0);
    return writing.value(0);
  }

  /** Returns what has been added since the mark, given the delta of the groups inside. */
  Delta since(Store.Mark mark, Delta inner) {
    return new Writing(mark, inner).delta();
  }

  /** Forgets the nodes that are undone, whose numbers will be used again. */
  void forget(Store.Mark mark) {
    if (!tags.isEmpty() && tags.lastKey() >= mark.nodes()) {
      tags.tailMap(mark.nodes()).clear();
    }
  }

  /** Makes the deltas of a group's cases into disjunctions. The cases have been undone. */
  Delta disjoin(@Nullable String group, List<Delta> cases) {
    if (cases.size() == 1) {
      return cases.get(0);
    }
    Delta all = new Delta();
    Set<Integer> nodes = new LinkedHashSet<>();
    for (Delta delta : cases) {
      all.addFootprint(delta);
      nodes.addAll(delta.terms.keySet());
    }
    nodes.addAll(all.labelled);
    for (int node : nodes) {
      List<Term> label = all.labelled.contains(node) ? label(node) : List.of();
      List<Node> disjuncts = new ArrayList<>(cases.size());
      boolean saysSomething = false;
      for (Delta delta : cases) {
        List<Term> terms = delta.terms.getOrDefault(node, List.of());
        if (!label.isEmpty() && !delta.labelled.contains(node)) {
          terms = Stream.concat(label.stream(), terms.stream()).toList();
        }
        saysSomething |= !terms.isEmpty();
        disjuncts.add(Nodes.arranged(terms));
      }
      if (saysSomething) {
        all.termsAt(node).add(new Disjunction(group, disjuncts));
      }
    }
    return all;
  }

  private List<Term> label(int node) {
    return store.terms(store.labels[node], signature);
  }

  private Tag tag(int node) {
    return tags.computeIfAbsent(node, first -> new Tag(Integer.toString(++tagCount)));
  }

  private final class Writing {
    private final Store.Mark mark;
    private final int firstNew;
    private final Delta inner;
    private final Delta delta = new Delta();
    private final BitSet reached = new BitSet();
    private final BitSet written = new BitSet();

    /** The arcs that old nodes have gained, each as a change whose part is the arc. */
    private final List<Change> gained = new ArrayList<>();

    Writing(Store.Mark mark, Delta inner) {
      this.mark = mark;
      this.firstNew = mark.nodes();
      this.inner = inner;
    }

    Delta delta() {
      Map<Integer, Snapshot> before = store.changedSince(mark);
      Map<Integer, List<Integer>> merged = new LinkedHashMap<>();
      for (int node : before.keySet()) {
        int oldest = store.find(node);
        List<Integer> members =
            merged.computeIfAbsent(oldest, first -> new ArrayList<>(List.of(first)));
        if (node != oldest) {
          members.add(node);
        }
      }
      merged.forEach(
          (node, members) -> {
            Collections.sort(members);
            List<Snapshot> old =
                members.stream()
                    .map(member -> before.getOrDefault(member, store.snapshot(member)))
                    .toList();
            if (members.size() == 1) {
              refine(node, old.get(0));
            } else {
              merge(node, members, old);
            }
            findGained(node, old);
          });
      for (Change arc : gained) {
        delta.termsAt(arc.node()).add(feature(arc.part()));
      }
      inner.terms.forEach(
          (node, terms) -> {
            if (node < firstNew) {
              delta.termsAt(node).addAll(terms);
            }
          });
      inner.labelled.stream().filter(node -> node < firstNew).forEach(delta.labelled::add);
      inner.survivors.stream().filter(node -> node < firstNew).forEach(delta.survivors::add);
      inner.changes.stream().filter(change -> change.node() < firstNew).forEach(delta.changes::add);
      delta.names.addAll(inner.names);
      return delta;
    }

    private void refine(int node, Snapshot old) {
      if (old.label() != store.labels[node]) {
        delta.changes.add(new Change(node, Delta.LABEL));
        writeLabel(node);
      }
    }

    private void writeLabel(int node) {
      delta.labelled.add(node);
      if (!inner.labelled.contains(node)) {
        delta.termsAt(node).addAll(label(node));
      }
    }

    /**
     * A member that already had all that the merged node has is not changed by this context, which
     * leaves other groups free to refine it. The rest just point to it. Among equals the oldest
     * survives, in every context: else two groups could each leave the label to the other's node.
     */
    private void merge(int node, List<Integer> members, List<Snapshot> old) {
      int survivor = -1;
      for (int i = 0; i < members.size(); i++) {
        int member = members.get(i);
        Snapshot was = old.get(i);
        if (member != node) {
          delta.termsAt(member).add(tag(node));
        }
        if (survivor < 0
            && store.sameLabel(was.label(), store.labels[node])
            && was.endArc() - was.firstArc() == store.endArcs[node] - store.firstArcs[node]) {
          survivor = member;
        } else {
          delta.changes.add(new Change(member, Delta.WHOLE));
          delta.labelled.add(member);
        }
      }
      if (survivor < 0) {
        writeLabel(node);
        return;
      }
      delta.survivors.add(survivor);
      if (survivor != node) {
        handOver(node, survivor);
      }
    }

    /** Inner contexts know a merged node by its oldest member, and outer ones by its survivor. */
    private void handOver(int oldest, int survivor) {
      if (inner.labelled.contains(oldest)) {
        delta.labelled.add(survivor);
      }
      if (inner.survivors.contains(oldest)) {
        // It survived in there by an age that is not its own, so no other group may merge it away.
        delta.changes.add(new Change(survivor, Delta.LABEL));
      }
      for (Change change : inner.changes) {
        if (change.node() == oldest) {
          delta.changes.add(new Change(survivor, change.part()));
        }
      }
    }

    private void findGained(int node, List<Snapshot> old) {
      for (int arc = store.firstArcs[node]; arc < store.endArcs[node]; arc++) {
        int feature = store.features[arc];
        if (!anyHas(old, feature)) {
          // Under a hierarchy, what a feature's value must be depends on the node's type.
          delta.changes.add(new Change(node, signature.isHierarchy() ? Delta.LABEL : feature));
          gained.add(new Change(node, arc));
          findShared(store.find(store.targets[arc]));
        }
      }
    }

    private boolean anyHas(List<Snapshot> nodes, int feature) {
      for (Snapshot node : nodes) {
        if (Arrays.binarySearch(store.features, node.firstArc(), node.endArc(), feature) >= 0) {
          return true;
        }
      }
      return false;
    }

    void findShared(int node) {
      if (node < firstNew || reached.get(node - firstNew)) {
        tag(node);
        return;
      }
      reached.set(node - firstNew);
      for (int arc = store.firstArcs[node]; arc < store.endArcs[node]; arc++) {
        findShared(store.find(store.targets[arc]));
      }
    }

    private Feature feature(int arc) {
      return new Feature(
          signature.featureName(store.features[arc]), value(store.find(store.targets[arc])));
    }

    Node value(int node) {
      if (node < firstNew || written.get(node - firstNew)) {
        return Node.of(tag(node));
      }
      written.set(node - firstNew);
      List<Term> terms = new ArrayList<>();
      Tag tag = tags.get(node);
      if (tag != null) {
        terms.add(tag);
      }
      if (!inner.labelled.contains(node)) {
        terms.addAll(label(node));
      }
      for (int arc = store.firstArcs[node]; arc < store.endArcs[node]; arc++) {
        terms.add(feature(arc));
      }
      terms.addAll(inner.terms.getOrDefault(node, List.of()));
      return Nodes.arranged(terms);
    }
  }
}
