package org.lexfactor.grammar;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lexfactor.types.Signature;
import org.lexfactor.unify.Shape;

/**
 * Rules out inputs that clash with a rule at one of the paths where earlier inputs did. It only
 * ever rejects what would fail, so what it has learnt changes the speed and never the result.
 */
final class QuickCheck {
  private static final int MAX_PATHS = 16;

  /** A path into the input, and the sort that the rule wants there. */
  private record Probe(int[] path, int sort) {}

  private final Shape rule;
  private final int input;
  private final Signature signature;
  private final List<Probe> probes = new ArrayList<>();

  QuickCheck(LexicalRule rule, Signature signature) {
    this.rule = rule.graph().shape();
    this.input = rule.input();
    this.signature = signature;
  }

  boolean rulesOut(Shape candidate) {
    for (int i = 0; i < probes.size(); i++) {
      Probe probe = probes.get(i);
      int node = candidate.follow(probe.path);
      if (node >= 0 && clash(probe.sort, candidate.label(node))) {
        return true;
      }
    }
    return false;
  }

  /** Looks for a plain clash with an input that has failed. */
  void learnFrom(Shape failed) {
    if (probes.size() < MAX_PATHS) {
      findClash(input, failed, 0, new ArrayList<>(), new BitSet());
    }
  }

  private boolean findClash(int wanted, Shape failed, int node, List<Integer> path, BitSet seen) {
    if (clash(rule.label(wanted), failed.label(node))) {
      probes.add(new Probe(Ints.toArray(path), rule.label(wanted)));
      return true;
    }
    if (seen.get(wanted)) {
      return false;
    }
    seen.set(wanted);
    for (int arc = rule.firstArc(wanted); arc < rule.endArc(wanted); arc++) {
      int value = failed.follow(node, rule.feature(arc));
      if (value >= 0) {
        path.add(rule.feature(arc));
        if (findClash(rule.target(arc), failed, value, path, seen)) {
          return true;
        }
        path.remove(path.size() - 1);
      }
    }
    return false;
  }

  private boolean clash(int a, int b) {
    return a >= 0 && b >= 0 && signature.meet(a, b) == Signature.CLASH;
  }
}
