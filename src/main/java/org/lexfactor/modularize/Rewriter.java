package org.lexfactor.modularize;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.lexfactor.cases.table.Table;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Opaque;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.Term.Type;
import org.lexfactor.modularize.Alternatives.Namesakes;
import org.lexfactor.nodes.GroupNames;
import org.lexfactor.nodes.Revision.Cut;
import org.lexfactor.support.names.Names;

/**
 * One pass over an entry: plans the rewriting of each group whose disjuncts stay as they are in
 * this pass. Inner groups go first, so the groups around them wait for the next.
 */
final class Rewriter {
  private static final ImmutableIntArray FIRST_CASE = ImmutableIntArray.of(0);

  // Where a disjunction goes if it joins no prime.
  private static final int DISSOLVED = -1;
  private static final int UNTOUCHED = -2;

  private final Collector entry;
  private final boolean ignoreCase;
  private final GroupNames names;
  private final Fingerprints fingerprints;
  private final IdentityHashMap<Disjunction, Cut> cuts = new IdentityHashMap<>();
  private final Map<String, String> tags = new HashMap<>();
  private final Set<Site> aroundCuts = new HashSet<>();
  private final IdentityHashMap<Node, Set<Object>> gainedTypes = new IdentityHashMap<>();

  Rewriter(Collector entry, boolean ignoreCase, Predicate<Disjunction> pinned) {
    this.entry = entry;
    this.ignoreCase = ignoreCase;
    this.names = entry.names();
    this.fingerprints = new Fingerprints(entry, ignoreCase);
    List<Group> groups = new ArrayList<>(entry.groups());
    groups.removeIf(
        group ->
            entry.reachesIntoOpaque(group)
                || group.sites().stream().anyMatch(site -> pinned.test(site.disjunction)));
    groups.forEach(this::collapse);
    if (cuts.isEmpty()) {
      // A disjunction that could not collapse leaves its group without a case form.
      groups.removeIf(Group::isInsideItself);
      groups.stream()
          .map(group -> Map.entry(group, group.depth()))
          .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
          .map(Map.Entry::getKey)
          .forEachOrdered(this::split);
    }
  }

  IdentityHashMap<Disjunction, Cut> cuts() {
    return cuts;
  }

  Map<String, String> tags() {
    return tags;
  }

  /** Replaces each disjunction inside a case of its own group by that case. */
  private void collapse(Group group) {
    for (Site site : group.sites()) {
      if (site.impliedCase >= 0 && isSettled(site) && dissolves(site, site.impliedCase)) {
        cut(site, new Cut(group.name(), ImmutableIntArray.of(site.impliedCase), true));
      }
    }
  }

  private boolean isSettled(Site site) {
    for (Site outer = site.outer; outer != null; outer = outer.outer) {
      if (cuts.containsKey(outer.disjunction)) {
        return false;
      }
    }
    return !aroundCuts.contains(site);
  }

  private void split(Group group) {
    List<Site> sites = group.sites();
    boolean mayNest = entry.groups().size() > 1;
    if (!sites.stream().allMatch(this::isSettled) || (mayNest && fingerprints.showModular(group))) {
      return;
    }
    Alternatives alternatives = new Alternatives(entry, group, ignoreCase);
    Table table = alternatives.table();
    int[] columns = Table.range(sites.size());
    int[] cases = table.confine(Table.range(group.cases()), columns);
    List<int[]> primes = table.primes(cases, columns);

    int[] fates = new int[columns.length];
    Arrays.fill(fates, DISSOLVED);
    List<Cut> primeCuts = new ArrayList<>();
    for (int[] prime : primes) {
      Arrays.stream(prime).forEach(column -> fates[column] = primeCuts.size());
      boolean whole = primes.size() == 1;
      String name = whole ? group.name() : names.numbered(requireNonNull(group.name()));
      primeCuts.add(
          new Cut(
              name, ImmutableIntArray.copyOf(whole ? cases : table.confine(cases, prime)), false));
    }
    boolean primesChange = primes.size() > 1 || cases.length < group.cases();
    for (int column : columns) {
      Site site = sites.get(column);
      if (fates[column] == DISSOLVED && !dissolves(site, 0)) {
        fates[column] = primes.isEmpty() ? UNTOUCHED : 0;
      }
      if (fates[column] == DISSOLVED) {
        cut(site, new Cut(group.name(), FIRST_CASE, true));
      } else if (fates[column] != UNTOUCHED && primesChange) {
        cut(site, primeCuts.get(fates[column]));
      }
    }
    for (Namesakes namesakes : alternatives.namesakes()) {
      if (namesakes.columns().stream().map(column -> fates[column]).distinct().count() > 1) {
        shareName(namesakes);
      }
    }
  }

  /** Disjuncts from different cases are about to meet, so their confined names must agree. */
  private void shareName(Namesakes namesakes) {
    String shared = namesakes.names().iterator().next();
    for (String name : Iterables.skip(namesakes.names(), 1)) {
      if (namesakes.areTags()) {
        tags.put(name, shared);
      } else {
        Group inner = entry.group(name);
        Cut renamed = new Cut(shared, ImmutableIntArray.copyOf(Table.range(inner.cases())), false);
        inner.sites().forEach(site -> cut(site, renamed));
      }
    }
  }

  private void cut(Site site, Cut cut) {
    cuts.put(site.disjunction, cut);
    Site outer = site.outer;
    while (outer != null && aroundCuts.add(outer)) {
      outer = outer.outer;
    }
  }

  /**
   * Lets a disjunct take its disjunction's place, unless that would write together types that were
   * apart: together they count as one, and apart they must unify.
   */
  private boolean dissolves(Site site, int index) {
    Set<Object> types = types(site.disjunct(index));
    if (types.isEmpty()) {
      return true;
    }
    Set<Object> present = gainedTypes.computeIfAbsent(site.host, this::types);
    if (present.isEmpty()) {
      present.addAll(types);
    }
    return present.equals(types);
  }

  private Set<Object> types(Node node) {
    Set<Object> types = new HashSet<>();
    for (Term term : node.terms()) {
      if (term instanceof Type type) {
        types.add(Names.key(type.name(), ignoreCase));
      } else if (term instanceof Text || term instanceof Opaque) {
        types.add(term);
      }
    }
    types.remove(Names.TOP);
    return types;
  }
}
