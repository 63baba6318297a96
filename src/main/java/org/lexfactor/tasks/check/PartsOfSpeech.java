package org.lexfactor.tasks.check;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lexfactor.model.Node;
import org.lexfactor.tasks.forms.GrammarForms;

/**
 * Tells which part of speech a chain belongs to. Where the grammar has <i>walk</i> and <i>man</i>
 * only as verbs, the plural <i>walks</i> looks like its third person, but <i>men</i> must not take
 * the place of <i>mans</i>. Several threads may use it.
 */
final class PartsOfSpeech {

  private final Expressions expressions;
  private final Analyser speller;

  /** For some affixes, the lemmas of each part of speech for which they express a tag. */
  private final Supplier<Map<List<String>, SetMultimap<String, Lemma>>> hits;

  PartsOfSpeech(List<Lemma> lemmas, Expressions expressions, Analyser speller) {
    this.expressions = expressions;
    this.speller = speller;
    hits = Suppliers.memoize(() -> hitsAmong(lemmas));
  }

  /**
   * Tells whether a chain's affixes give more right forms for this tag's part of speech than for
   * any other. Nouns and adjectives may share a rule, so only entries like the lemma's are counted,
   * if any has a right form.
   */
  boolean fit(Lemma lemma, String tag, List<String> chain, GrammarForms grammar) {
    SetMultimap<String, Lemma> all = requireNonNull(hits.get().get(speller.affixes(chain)));
    if (all.keySet().size() < 2) {
      return true;
    }
    Set<Node> families =
        lemma.outputs(chain, grammar).stream()
            .map(output -> grammar.member(output.entry()).description())
            .collect(Collectors.toSet());
    Multiset<String> alike = HashMultiset.create();
    all.forEach(
        (part, other) -> {
          if (other.members().stream()
              .anyMatch(one -> families.contains(grammar.member(one).description()))) {
            alike.add(part);
          }
        });
    Multiset<String> votes = alike.isEmpty() ? all.keys() : alike;
    String own = lemma.partOfSpeech(tag);
    // Where the lemma has a cell of the other part of speech too, a row must suit that cell anyway.
    Set<String> shown =
        lemma.cells().keySet().stream()
            .filter(other -> expressions.of(other).contains(chain))
            .map(lemma::partOfSpeech)
            .collect(Collectors.toSet());
    return votes.elementSet().stream()
        .allMatch(part -> shown.contains(part) || votes.count(part) < votes.count(own));
  }

  private Map<List<String>, SetMultimap<String, Lemma>> hitsAmong(List<Lemma> lemmas) {
    Map<List<String>, SetMultimap<String, Lemma>> found = new HashMap<>();
    Map<String, String> partsOfTags = new HashMap<>();
    for (Lemma lemma : lemmas) {
      for (String tag : lemma.cells().keySet()) {
        for (List<String> chain : Sets.intersection(lemma.chainsFor(tag), expressions.of(tag))) {
          found
              .computeIfAbsent(speller.affixes(chain), first -> HashMultimap.create())
              .put(partsOfTags.computeIfAbsent(tag, lemma::partOfSpeech), lemma);
        }
      }
    }
    return found;
  }
}
