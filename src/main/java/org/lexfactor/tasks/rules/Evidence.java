package org.lexfactor.tasks.rules;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.lexfactor.grammar.spelling.Cause;
import org.lexfactor.model.Entry;
import org.lexfactor.morphology.rules.LexicalRule;

/** What derivations have shown about the rules. Of each fault it keeps the shortest example. */
final class Evidence {

  final Map<LexicalRule, BigInteger> outputs = new HashMap<>();
  final BitSet endless = new BitSet();
  final BitSet countedWithHiding = new BitSet();
  final BitSet applied = new BitSet();
  final BitSet takeEntries = new BitSet();
  final SetMultimap<LexicalRule, LexicalRule> feeds = HashMultimap.create();
  final Set<Cause> usedCauses = Sets.newIdentityHashSet();
  final Map<LexicalRule, Example> loops = new LinkedHashMap<>();
  final Map<LexicalRule, Example> lostSpellings = new LinkedHashMap<>();
  final Map<List<LexicalRule>, Twins> duplicates = new LinkedHashMap<>();

  /** The rules that only the configuration's bound on affixes keeps from use. */
  final Map<LexicalRule, Example> rulesPastBound = new HashMap<>();

  final Map<Cause, Example> causesPastBound = new HashMap<>();

  /**
   * The rules that could apply to a generic entry, which has any spelling, or that were set aside.
   */
  final BitSet haveUnseenUses = new BitSet();

  /** The sorts that entries and outputs have at their roots. */
  final BitSet rootSorts = new BitSet();

  /** The rules after which a word can come. Each of the others has its dead end. */
  final BitSet leadToWords = new BitSet();

  final Map<LexicalRule, DeadEnd> deadRules = new HashMap<>();
  final Map<DeadEnd, List<Entry>> deadEntries = new LinkedHashMap<>();

  /** The entries that have each spelling and reading. */
  final ListMultimap<FamilySurvey.Start, Entry> entries =
      MultimapBuilder.linkedHashKeys().arrayListValues(1).build();

  final Set<Entry> failed = Sets.newIdentityHashSet();

  /** The features that some counts leave out of account. */
  final SortedSet<String> hidden = new TreeSet<>();

  /** Whether a bound of the user's has cut a chain short. */
  boolean isCut;

  /** Whether the work has run out, or no real example was found for a fault. */
  boolean isUnfinished;

  /** Whether the search for duplicates has stopped before the last form. */
  boolean hasUncomparedForms;

  /** Adds what other entries have shown. */
  void add(Evidence other) {
    other.outputs.forEach((rule, count) -> outputs.merge(rule, count, BigInteger::add));
    entries.putAll(other.entries);
    addFacts(other);
  }

  /** Adds what the same entries have shown again. A derivation may be in both counts. */
  void addSecondSurvey(Evidence other) {
    other.outputs.forEach((rule, count) -> outputs.merge(rule, count, BigInteger::max));
    addFacts(other);
  }

  private void addFacts(Evidence other) {
    feeds.putAll(other.feeds);
    endless.or(other.endless);
    countedWithHiding.or(other.countedWithHiding);
    hidden.addAll(other.hidden);
    applied.or(other.applied);
    takeEntries.or(other.takeEntries);
    haveUnseenUses.or(other.haveUnseenUses);
    usedCauses.addAll(other.usedCauses);
    failed.addAll(other.failed);
    rootSorts.or(other.rootSorts);
    leadToWords.or(other.leadToWords);
    other.deadRules.forEach((rule, end) -> deadRules.merge(rule, end, DeadEnd::nearer));
    deadEntries.putAll(other.deadEntries);
    addExamples(other.loops, loops);
    addExamples(other.lostSpellings, lostSpellings);
    addExamples(other.rulesPastBound, rulesPastBound);
    addExamples(other.causesPastBound, causesPastBound);
    other.duplicates.forEach((rules, twins) -> duplicates.merge(rules, twins, Twins::plainer));
    isCut |= other.isCut;
    hasUncomparedForms |= other.hasUncomparedForms;
    isUnfinished |= other.isUnfinished;
  }

  private static <K> void addExamples(Map<K, Example> more, Map<K, Example> known) {
    more.forEach((key, example) -> known.merge(key, example, Example::shorter));
  }
}
