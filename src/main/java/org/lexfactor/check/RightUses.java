package org.lexfactor.check;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.lexfactor.derive.Deriver;
import org.lexfactor.derive.Form;
import org.lexfactor.names.Names;
import org.lexfactor.rules.LexicalRule;
import org.lexfactor.spelling.Inflection;

/**
 * Where each rule has a part in a form of the files that the grammar gives. An irregular form must
 * spare those. Several threads may use it.
 */
final class RightUses {
  private final List<Lemma> lemmas;
  private final Expressions expressions;
  private final Deriver deriver;
  private final SetMultimap<String, LexicalRule> byEntry = HashMultimap.create();
  private final Map<LexicalRule, Set<String>> changedWords = new ConcurrentHashMap<>();

  RightUses(List<Lemma> lemmas, Expressions expressions, Deriver deriver) {
    this.lemmas = lemmas;
    this.expressions = expressions;
    this.deriver = deriver;
    for (Lemma lemma : lemmas) {
      Set<LexicalRule> rules = new HashSet<>();
      needed(lemma).forEach(steps -> rules.add(Iterables.getLast(steps)));
      lemma.entries().forEach(entry -> byEntry.putAll(entry, rules));
    }
  }

  boolean ofEntry(String entry, LexicalRule rule) {
    return byEntry.containsEntry(entry, rule);
  }

  /** A row also holds where its stem is the end of a longer entry, or is made by other rules. */
  boolean ofWord(String stem, LexicalRule rule) {
    return changedWords.computeIfAbsent(rule, this::wordsChangedBy).contains(Names.fold(stem));
  }

  /**
   * Returns each chain of a lemma up to each rule that is needed there. A form needs the chains
   * that express its tag, and any rule that it cannot do without.
   */
  private Set<List<LexicalRule>> needed(Lemma lemma) {
    Set<List<LexicalRule>> needed = new HashSet<>();
    for (Map.Entry<String, Mentions> cell : lemma.cells().entrySet()) {
      for (String form : cell.getValue().byKey().keySet()) {
        Set<List<LexicalRule>> chains = lemma.chainsOf(form);
        for (List<LexicalRule> chain : chains) {
          boolean expresses = expressions.of(cell.getKey()).contains(chain);
          for (int step = 0; step < chain.size(); step++) {
            LexicalRule rule = chain.get(step);
            if (rule.spells()
                && (expresses || chains.stream().allMatch(other -> other.contains(rule)))) {
              needed.add(chain.subList(0, step + 1));
            }
          }
        }
      }
    }
    return needed;
  }

  private Set<String> wordsChangedBy(LexicalRule rule) {
    Inflection inflection = rule.inflection();
    boolean isPrefix = inflection != null && inflection.isPrefix();
    Set<String> changed = new HashSet<>();
    for (Lemma lemma : lemmas) {
      for (List<LexicalRule> steps : needed(lemma)) {
        if (rule.equals(Iterables.getLast(steps))) {
          for (Form input : inputs(lemma, steps.subList(0, steps.size() - 1))) {
            List<String> words = input.words();
            changed.add(Names.fold(words.get(isPrefix ? 0 : words.size() - 1)));
          }
        }
      }
    }
    return changed;
  }

  private List<Form> inputs(Lemma lemma, List<LexicalRule> earlier) {
    List<Form> inputs = new ArrayList<>();
    for (Deriver.Member member : lemma.members()) {
      inputs.addAll(
          deriver.inFamily(
              member,
              (automaton, starts, applier) -> {
                List<Form> forms = starts;
                for (LexicalRule rule : earlier) {
                  forms = automaton.apply(rule, forms, applier);
                }
                return forms;
              }));
    }
    return inputs;
  }
}
