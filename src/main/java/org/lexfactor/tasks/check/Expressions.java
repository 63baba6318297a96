package org.lexfactor.tasks.check;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.lexfactor.model.CheckReport;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.rules.LexicalRule;

/**
 * Learns which chains express which tags, as {@code plural} expresses {@code N;PL}. Take the lemmas
 * that have the tag in the files and the chain in the grammar. The chain must give the files' form
 * for most of them, and for at least three. A lemma that is only a homograph has no say.
 */
final class Expressions {
  private static final int FEWEST_HITS = 3;

  private final Map<String, Multiset<List<LexicalRule>>> hits = new LinkedHashMap<>();
  private final Map<String, Multiset<List<LexicalRule>>> misses = new HashMap<>();

  /**
   * For a tag and a chain, the affixes in the lemmas that it was learned from; none for a bare
   * stem.
   */
  private final SetMultimap<List<Object>, List<LexicalRule>> citations = HashMultimap.create();

  private final List<Lemma> lemmas;
  private final Map<List<Object>, Boolean> rivalled = new ConcurrentHashMap<>();

  /** Takes the lemmas that the grammar has. */
  Expressions(List<Lemma> known, Analyser speller) {
    Set<List<LexicalRule>> cited = CitationForms.among(known, speller.job().deriver());
    lemmas =
        known.stream().filter(lemma -> !Collections.disjoint(cited, lemma.citations())).toList();
    for (Lemma lemma : lemmas) {
      for (String tag : Sets.filter(lemma.cells().keySet(), tag -> !tag.isEmpty())) {
        for (List<LexicalRule> chain : lemma.chainsFor(tag)) {
          hits.computeIfAbsent(tag, first -> LinkedHashMultiset.create()).add(chain);
          citations.putAll(List.of(tag, chain), Sets.intersection(lemma.citations(), cited));
        }
      }
    }
    hits.values()
        .forEach(chains -> chains.entrySet().removeIf(chain -> chain.getCount() < FEWEST_HITS));
    hits.keySet().forEach(tag -> misses.put(tag, HashMultiset.create()));
    for (Map<String, List<List<LexicalRule>>> missed :
        speller.map("learning tags", lemmas, lemma -> missed(lemma, speller.job().deriver()))) {
      missed.forEach((tag, chains) -> misses(tag).addAll(chains));
    }
    hits.forEach(
        (tag, chains) ->
            chains
                .entrySet()
                .removeIf(chain -> chain.getCount() <= misses(tag).count(chain.getElement())));
  }

  private Multiset<List<LexicalRule>> misses(String tag) {
    return requireNonNull(misses.get(tag));
  }

  /**
   * For each of a lemma's tags, returns the candidate chains that apply to it but give another
   * form.
   */
  private Map<String, List<List<LexicalRule>>> missed(Lemma lemma, Deriver deriver) {
    Map<List<LexicalRule>, Boolean> hasChain = new HashMap<>();
    return Maps.toMap(
        Sets.intersection(lemma.cells().keySet(), hits.keySet()),
        tag ->
            Sets.difference(of(tag), lemma.chainsFor(tag)).stream()
                .filter(
                    chain ->
                        hasChain.computeIfAbsent(
                            chain, first -> !lemma.outputs(chain, deriver).isEmpty()))
                .toList());
  }

  /** Returns the chains that express a tag. */
  Set<List<LexicalRule>> of(String tag) {
    return hits.getOrDefault(tag, ImmutableMultiset.of()).elementSet();
  }

  /**
   * Tells whether a chain seldom fails for a tag: but for one, its misses are under a tenth of its
   * hits.
   */
  boolean isSure(String tag, List<LexicalRule> chain) {
    return (misses(tag, chain) - 1) * 10 < requireNonNull(hits.get(tag)).count(chain);
  }

  /**
   * Tells whether a chain was learned from lemmas that are cited as this one is. What holds of
   * stems such as <i>spend</i> says nothing of the lemma <i>spending</i>, which is a stem with an
   * affix, nor the other way round.
   */
  boolean suits(String tag, List<LexicalRule> chain, Lemma lemma) {
    return !Collections.disjoint(citations.get(List.of(tag, chain)), lemma.citations());
  }

  /**
   * Tells whether other affixes give some of the same forms for a tag, and fail less often. A
   * noun's plural may only look like the form of a verb.
   */
  boolean hasBetterRival(String tag, List<LexicalRule> chain) {
    return rivalled.computeIfAbsent(
        List.of(tag, chain),
        first ->
            lemmas.stream()
                .filter(lemma -> lemma.cells().containsKey(tag))
                .map(lemma -> lemma.chainsFor(tag))
                .filter(chains -> chains.contains(chain))
                .flatMap(chains -> Sets.intersection(chains, of(tag)).stream())
                .anyMatch(
                    rival ->
                        misses(tag, rival) < misses(tag, chain)
                            && !Lemma.affixes(rival).equals(Lemma.affixes(chain))));
  }

  int misses(String tag, List<LexicalRule> chain) {
    return misses(tag).count(chain);
  }

  List<CheckReport.Expression> all() {
    List<CheckReport.Expression> all = new ArrayList<>();
    new TreeMap<>(hits)
        .forEach(
            (tag, chains) ->
                Multisets.copyHighestCountFirst(chains)
                    .forEachEntry(
                        (chain, count) ->
                            all.add(
                                new CheckReport.Expression(
                                    tag,
                                    chain.stream().map(LexicalRule::name).toList(),
                                    count,
                                    (long) count + misses(tag, chain)))));
    return List.copyOf(all);
  }
}
