package org.lexfactor.survey;

import com.google.common.base.Joiner;
import com.google.common.collect.Sets;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexfactor.derive.Derivation;
import org.lexfactor.model.Entry;
import org.lexfactor.rules.LexicalRule;
import org.lexfactor.spelling.Cause;

/** What derivations have shown about the rules. Of each fault it keeps the shortest example. */
final class Evidence {
  /** A real derivation, kept without its reading. */
  record Example(String entry, List<LexicalRule> chain, String spelling) {
    @Override
    public String toString() {
      return Derivation.describe(spelling, entry, Joiner.on(' ').join(chain));
    }
  }

  /** Two derivations with one spelling and reading. */
  record Twins(Example first, Example second) {
    int length() {
      return first.chain.size() + second.chain.size();
    }
  }

  final long[] outputs;
  final BitSet applied = new BitSet();
  final BitSet takeEntries = new BitSet();
  final BitSet[] feeds;
  final Set<Cause> usedCauses = Sets.newIdentityHashSet();
  final Map<LexicalRule, Example> loops = new LinkedHashMap<>();
  final Map<LexicalRule, Example> lostSpellings = new LinkedHashMap<>();
  final Map<List<LexicalRule>, Twins> duplicates = new LinkedHashMap<>();

  /** What would be used, if the configuration allowed more affixes. */
  final Map<LexicalRule, Example> rulesPastBound = new HashMap<>();

  final Map<Cause, Example> causesPastBound = new HashMap<>();

  /** The rules that could apply to a generic entry, whose spelling can be anything. */
  final BitSet takeGenerics = new BitSet();

  final List<Entry> failed = new ArrayList<>();

  /** Whether a bound or a loop has hidden derivations. */
  boolean isCut;

  /** Whether the work has run out. */
  boolean isUnfinished;

  Evidence(int rules) {
    outputs = new long[rules];
    feeds = new BitSet[rules];
    Arrays.setAll(feeds, rule -> new BitSet());
  }

  static Example shorter(Example old, Example other) {
    return other.chain.size() < old.chain.size() ? other : old;
  }

  static Twins shorter(Twins old, Twins other) {
    return other.length() < old.length() ? other : old;
  }

  void add(Evidence other) {
    for (int rule = 0; rule < outputs.length; rule++) {
      outputs[rule] = LongMath.saturatedAdd(outputs[rule], other.outputs[rule]);
      feeds[rule].or(other.feeds[rule]);
    }
    applied.or(other.applied);
    takeEntries.or(other.takeEntries);
    takeGenerics.or(other.takeGenerics);
    usedCauses.addAll(other.usedCauses);
    failed.addAll(other.failed);
    addExamples(other.loops, loops);
    addExamples(other.lostSpellings, lostSpellings);
    addExamples(other.rulesPastBound, rulesPastBound);
    addExamples(other.causesPastBound, causesPastBound);
    other.duplicates.forEach((rules, twins) -> duplicates.merge(rules, twins, Evidence::shorter));
    isCut |= other.isCut;
    isUnfinished |= other.isUnfinished;
  }

  private static <K> void addExamples(Map<K, Example> more, Map<K, Example> known) {
    more.forEach((key, example) -> known.merge(key, example, Evidence::shorter));
  }
}
