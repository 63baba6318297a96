package org.lexfactor.tasks.check;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.forms.GrammarForms;

/**
 * Knows where each rule helps to give a right form of the files, which no new irregular row may
 * spoil. Several threads may use it.
 */
final class RightUses {
  /** A lemma, and the rules that come before some rule in one of its chains. */
  private record Use(Lemma lemma, List<LexicalRule> earlier) {}

  private final GrammarForms grammar;
  private final SetMultimap<LexicalRule, Use> uses = HashMultimap.create();
  private final SetMultimap<String, LexicalRule> byEntry = HashMultimap.create();
  private final Map<LexicalRule, Set<String>> changedWords = new ConcurrentHashMap<>();

  RightUses(List<Lemma> lemmas, Expressions expressions, GrammarForms grammar) {
    this.grammar = grammar;
    for (Lemma lemma : lemmas) {
      for (Map.Entry<String, Mentions> cell : lemma.cells().entrySet()) {
        for (String form : cell.getValue().byKey().keySet()) {
          add(lemma, lemma.chainsOf(form), expressions.of(cell.getKey()));
        }
      }
    }
    uses.forEach((rule, use) -> use.lemma.entries().forEach(entry -> byEntry.put(entry, rule)));
  }

  /**
   * Notes the rules that a form needs: those of a chain for its tag, and any that all its chains
   * have.
   */
  private void add(Lemma lemma, Set<List<String>> chains, Set<List<String>> expressing) {
    for (List<String> chain : chains) {
      boolean expresses = expressing.contains(chain);
      List<LexicalRule> rules = grammar.rules(chain);
      for (int step = 0; step < chain.size(); step++) {
        LexicalRule rule = rules.get(step);
        if (rule.spells()
            && (expresses || chains.stream().allMatch(other -> other.contains(rule.name())))) {
          uses.put(rule, new Use(lemma, rules.subList(0, step)));
        }
      }
    }
  }

  boolean ofEntry(String entry, LexicalRule rule) {
    return byEntry.containsEntry(entry, rule);
  }

  /**
   * Tells whether a right form needs the rule on this word. A row for <i>go</i> also changes <i>let
   * go</i>.
   */
  boolean ofWord(String stem, LexicalRule rule) {
    return changedWords.computeIfAbsent(rule, this::wordsChangedBy).contains(Names.fold(stem));
  }

  private Set<String> wordsChangedBy(LexicalRule rule) {
    return uses.get(rule).stream()
        .flatMap(
            use ->
                use.lemma.members().stream()
                    .flatMap(
                        entry ->
                            grammar
                                .job()
                                .deriver()
                                .follow(grammar.member(entry), use.earlier)
                                .stream()))
        .map(input -> Names.fold(input.wordFor(rule)))
        .collect(Collectors.toSet());
  }
}
