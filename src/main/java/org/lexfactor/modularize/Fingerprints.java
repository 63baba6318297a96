package org.lexfactor.modularize;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Type;
import org.lexfactor.support.names.Names;

/**
 * Hashes of disjuncts that are equal wherever {@link Alternatives} might call the disjuncts equal.
 * Each is computed once, however deeply groups nest, so they cheaply rule out most groups that have
 * nothing to gain. They never prove that one has.
 */
final class Fingerprints {
  private final Collector entry;
  private final boolean ignoreCase;
  private final IdentityHashMap<Disjunction, long[]> known = new IdentityHashMap<>();
  private final Map<String, Long> names = new HashMap<>();

  Fingerprints(Collector entry, boolean ignoreCase) {
    this.entry = entry;
    this.ignoreCase = ignoreCase;
  }

  /**
   * Tells whether no disjunction is constant, and one differs in every case. That one determines
   * all others, so the group is prime and repeats no case.
   */
  boolean showModular(Group group) {
    boolean keyed = false;
    for (Site site : group.sites()) {
      long[] hashes = of(site.disjunction).clone();
      Arrays.sort(hashes);
      if (hashes[0] == hashes[hashes.length - 1]) {
        return false;
      }
      keyed = keyed || IntStream.range(1, hashes.length).allMatch(i -> hashes[i - 1] != hashes[i]);
    }
    return keyed;
  }

  private long[] of(Disjunction disjunction) {
    long[] hashes = known.get(disjunction);
    if (hashes == null) {
      hashes = new long[disjunction.disjuncts().size()];
      for (int i = 0; i < hashes.length; i++) {
        hashes[i] = of(disjunction.disjuncts().get(i));
      }
      known.put(disjunction, hashes);
    }
    return hashes;
  }

  private long of(Node node) {
    long sum = 0;
    for (Term term : node.terms()) {
      if (term instanceof Type type) {
        sum += of(type.name());
      } else if (term instanceof Feature feature) {
        sum += mix(31 * of(feature.name()) + of(feature.value()));
      } else if (term instanceof Disjunction disjunction) {
        sum += mix(Arrays.hashCode(of(disjunction)));
      } else if (term instanceof Tag tag) {
        sum +=
            entry.tagUses(tag.name()) == 1
                ? 0
                : mix(entry.isUnconditional(tag) ? tag.hashCode() : 1);
      } else {
        sum += mix(term.hashCode());
      }
    }
    return sum;
  }

  private long of(String name) {
    return names.computeIfAbsent(
        name,
        first ->
            Names.key(name, ignoreCase).equals(Names.TOP)
                ? 0
                : mix(Names.key(name, ignoreCase).hashCode()));
  }

  private static long mix(long value) {
    return Long.rotateLeft((value + 1) * 0x9E3779B97F4A7C15L, 29);
  }
}
