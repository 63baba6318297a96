package org.lexfactor.morphology.rules;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.fs.types.Signature;

/**
 * Rules out inputs that clash with a rule at one of the paths where earlier inputs did. It only
 * ever rejects what would fail, so what it has learnt changes the speed and never the result.
 */
final class QuickCheck {
  /** Past this many, a rule's probes cost more than the unifications that they save. */
  private static final int MAX_PROBES = 24;

  private static final int UNKNOWN = Integer.MIN_VALUE;

  private final Signature signature;

  /** The paths that any rule probes. Rules share most of them, so each is followed once. */
  private final List<int[]> paths = new ArrayList<>();

  private final Map<List<Integer>, Integer> pathNumbers = new HashMap<>();

  /** For each rule: a path's number, the sort that the rule wants there, and so on. */
  private final int[][] probes;

  private @Nullable Shape input;
  private int[] labels = new int[0];

  QuickCheck(int rules, Signature signature) {
    this.signature = signature;
    probes = new int[rules][0];
  }

  @SuppressWarnings("ReferenceEquality") // Comparing shapes would cost more than following paths.
  boolean rulesOut(LexicalRule rule, Shape candidate) {
    if (candidate != input) {
      input = candidate;
      Arrays.fill(labels, UNKNOWN);
    }
    int[] own = probes[rule.number()];
    for (int i = 0; i < own.length; i += 2) {
      int path = own[i];
      if (labels[path] == UNKNOWN) {
        int node = candidate.follow(paths.get(path));
        labels[path] = node < 0 ? Signature.TOP : candidate.label(node);
      }
      if (clash(own[i + 1], labels[path])) {
        return true;
      }
    }
    return false;
  }

  /** Looks for a plain clash with an input that has failed, nearest the root first. */
  void learn(LexicalRule rule, Shape failed) {
    if (rule.variants().size() != 1 || probes[rule.number()].length == 2 * MAX_PROBES) {
      return;
    }
    LexicalRule.Variant variant = rule.variants().get(0);
    Shape shape = variant.graph().shape();
    TypeClashes.visit(
        variant,
        failed,
        signature,
        (path, wanted) -> {
          int number = pathNumbers.computeIfAbsent(path, this::addPath);
          probes[rule.number()] =
              Ints.concat(probes[rule.number()], new int[] {number, shape.label(wanted)});
          return false;
        });
  }

  private int addPath(List<Integer> path) {
    paths.add(Ints.toArray(path));
    labels = new int[paths.size()];
    input = null;
    return paths.size() - 1;
  }

  private boolean clash(int wanted, int found) {
    return found > 0 && wanted != found && signature.meet(wanted, found) == Signature.CLASH;
  }
}
