package org.lexfactor.tasks.check;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tells a citation form from a homograph. The lemma <i>amare</i> names the entry <i>am</i>, since
 * the files cite all verbs with that affix. But the noun <i>jogo</i> is only spelled like a form of
 * the verb <i>jogar</i>, and says nothing about it.
 */
final class CitationForms {
  private CitationForms() {}

  /**
   * Returns the affixes with which the files cite entries; a bare stem always counts. An affix
   * counts if more lemmas have it, as <i>amare</i> does, than are bare stems of entries that could
   * take it. Only a lemma with a second form of the same entry votes for an affix.
   */
  static Set<List<String>> among(List<Lemma> lemmas, Analyser speller) {
    Multiset<List<String>> votes = HashMultiset.create();
    SetMultimap<List<String>, List<String>> chains = LinkedHashMultimap.create();
    for (Lemma lemma : lemmas) {
      if (!lemma.isStem() && lemma.hasAnotherForm()) {
        votes.addAll(lemma.citations());
        lemma.citationChains().forEach(chain -> chains.put(speller.affixes(chain), chain));
      }
    }
    Set<List<String>> cited = new HashSet<>(Set.of(List.of()));
    votes.forEachEntry(
        (affixes, count) -> {
          long byStem =
              lemmas.stream()
                  .filter(Lemma::isStem)
                  .filter(
                      lemma ->
                          chains.get(affixes).stream()
                              .anyMatch(chain -> !lemma.outputs(chain, speller.source()).isEmpty()))
                  .limit(count)
                  .count();
          if (count > byStem) {
            cited.add(affixes);
          }
        });
    return cited;
  }
}
