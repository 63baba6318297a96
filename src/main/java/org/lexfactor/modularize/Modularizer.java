package org.lexfactor.modularize;

import com.google.common.primitives.ImmutableIntArray;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Statistics;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.nodes.Revision;
import org.lexfactor.nodes.Revision.Cut;

/** Splits every group of an entry into its independent groups, pass by pass until none changes. */
public final class Modularizer {
  private final IdentityHashMap<Disjunction, Cut> cuts = new IdentityHashMap<>();
  private final Map<String, String> tags = new HashMap<>();
  private IdentityHashMap<Disjunction, Disjunction> originals = new IdentityHashMap<>();
  private Node root;

  private Modularizer(Entry entry, Predicate<Disjunction> pinned) {
    root = entry.root();
    for (Collector groups = new Collector(root);
        !groups.groups().isEmpty();
        groups = new Collector(root)) {
      Rewriter pass =
          new Rewriter(
              groups, entry.ignoresCase(), disjunction -> pinned.test(original(disjunction)));
      if (pass.cuts().isEmpty()) {
        return;
      }
      apply(pass);
    }
  }

  public static Entry modularize(Entry entry) {
    // Revisions know disjunctions by identity, so none may stand twice.
    Node unshared =
        Nodes.map(
            entry.root(),
            term ->
                term instanceof Disjunction d ? new Disjunction(d.group(), d.disjuncts()) : term);
    return entry.withRoot(new Modularizer(entry.withRoot(unshared), disjunction -> false).root);
  }

  /**
   * Returns the changes as one revision of an entry in which no disjunction object stands twice.
   */
  public static Revision revise(Entry entry, Predicate<Disjunction> pinned) {
    Modularizer done = new Modularizer(entry, pinned);
    return done.cuts.isEmpty() ? Revision.NONE : new Revision(done.cuts, done.tags);
  }

  public static Statistics measure(Entry entry) {
    List<Group> groups = new Collector(entry.root()).groups();
    Combinations.Count combinations = Combinations.measure(entry.root());
    return new Statistics(
        groups.size(),
        groups.stream().mapToLong(Group::cases).sum(),
        entry.root().size(),
        combinations.value(),
        combinations.exact());
  }

  private Disjunction original(Disjunction disjunction) {
    return originals.getOrDefault(disjunction, disjunction);
  }

  private void apply(Rewriter pass) {
    pass.cuts()
        .forEach(
            (disjunction, cut) -> cuts.merge(original(disjunction), cut, Modularizer::compose));
    tags.replaceAll((name, renamed) -> pass.tags().getOrDefault(renamed, renamed));
    pass.tags().forEach(tags::putIfAbsent);
    IdentityHashMap<Disjunction, Disjunction> next = new IdentityHashMap<>();
    root =
        new Revision(pass.cuts(), pass.tags())
            .apply(root, (before, after) -> next.put(after, original(before)));
    originals = next;
  }

  private static Cut compose(Cut first, Cut second) {
    return new Cut(
        second.group(),
        ImmutableIntArray.copyOf(second.kept().stream().map(first.kept()::get)),
        second.dissolved());
  }
}
