package org.lexfactor.tasks.check;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lexfactor.grammar.spelling.IrregularRow;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.Position;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.forms.GrammarForms;

/**
 * Finds the irregular forms that would mend the wrong cells of a lemma. A row replaces all that its
 * rule does to the stem, so it must suit every cell that the rule has a part in. Several threads
 * may use it.
 */
final class IrregularMends {
  /**
   * The new rows for one rule and stem.
   *
   * @param replaced the grammar's own rows for them. A new row would only add its form to theirs.
   */
  record Mend(LexicalRule rule, List<String> rows, List<IrregularRow> replaced) {}

  private final Expressions expressions;
  private final Analyser speller;
  private final GrammarForms grammar;
  private final Supplier<RightUses> right;
  private final PartsOfSpeech partsOfSpeech;
  private final Predicate<String> isAttested;

  /**
   * {@code isAttested} tells by its key whether the files have a word as good, outside any cell.
   */
  IrregularMends(
      GrammarForms grammar,
      List<Lemma> lemmas,
      Expressions expressions,
      Analyser speller,
      Predicate<String> isAttested) {
    this.speller = speller;
    this.isAttested = isAttested;
    partsOfSpeech = new PartsOfSpeech(lemmas, expressions, speller);
    this.expressions = expressions;
    this.grammar = grammar;
    right = Suppliers.memoize(() -> new RightUses(lemmas, expressions, grammar));
  }

  List<Mend> of(Lemma lemma, Set<String> wrongTags) {
    return wrongTags.stream()
        .flatMap(tag -> causes(lemma, tag))
        .distinct()
        .filter(
            rule -> lemma.entries().stream().noneMatch(entry -> right.get().ofEntry(entry, rule)))
        .flatMap(rule -> mend(lemma, rule).stream())
        .toList();
  }

  /**
   * Returns the rules to blame for a wrong cell. Of the chains for its tag, only those count that
   * fail least often, and have just one affix.
   */
  Stream<LexicalRule> causes(Lemma lemma, String tag) {
    List<List<String>> chains =
        expressions.of(tag).stream()
            .filter(chain -> !lemma.outputs(chain, grammar).isEmpty())
            .toList();
    int fewest = chains.stream().mapToInt(chain -> expressions.misses(tag, chain)).min().orElse(0);
    return chains.stream()
        .filter(
            chain ->
                expressions.misses(tag, chain) == fewest && expressions.suits(tag, chain, lemma))
        .filter(chain -> !expressions.hasBetterRival(tag, chain))
        // A form that the lemma has already may be a homograph, such as a noun beside its verb.
        .filter(chain -> lemma.chainsFor(tag).isEmpty() || expressions.isSure(tag, chain))
        .filter(chain -> partsOfSpeech.fit(lemma, tag, chain, grammar))
        .map(speller::affixes)
        .filter(affixes -> affixes.size() == 1)
        .map(affixes -> grammar.rules(affixes).get(0));
  }

  private Optional<Mend> mend(Lemma lemma, LexicalRule rule) {
    Map<String, Mentions.Mention> agreed = null;
    Set<String> stems = new HashSet<>();
    for (Map.Entry<String, Mentions> cell : lemma.cells().entrySet()) {
      for (List<String> chain :
          Sets.filter(
              expressions.of(cell.getKey()),
              own -> speller.affixes(own).equals(List.of(rule.name())))) {
        for (Lemma.Output output : lemma.outputs(chain, grammar)) {
          if (isNeeded(output.form())) {
            return Optional.empty();
          }
          agreed = agreed == null ? new LinkedHashMap<>(cell.getValue().byKey()) : agreed;
          agreed.keySet().retainAll(cell.getValue().byKey().keySet());
          stems.addAll(grammar.job().deriver().stems(output.entry()));
        }
      }
    }
    String suffix = grammar.job().grammar().config().irregularRuleSuffix();
    if (agreed == null
        || stems.size() != 1
        || !Names.fold(rule.name()).endsWith(Names.fold(suffix))) {
      return Optional.empty();
    }
    String stem = stems.iterator().next();
    String name = rule.name().substring(0, rule.name().length() - suffix.length());
    List<String> rows =
        agreed.values().stream()
            .map(Mentions.Mention::form)
            // A word may be cut short before a clitic, as dotar is in dotá-lo.
            .filter(lemma::hasToken)
            .map(lemma::spelling)
            // A treebank has capitals at the start of a sentence.
            .map(form -> stem.equals(Names.fold(stem)) ? Names.fold(form) : form)
            .filter(form -> fitsInARow(form) && fitsInARow(stem) && !right.get().ofWord(stem, rule))
            .map(form -> form + " " + name + " " + stem)
            .toList();
    List<IrregularRow> replaced = new ArrayList<>();
    requireNonNull(rule.inflection())
        .apply(
            stem,
            (form, cause) -> {
              if (cause instanceof IrregularRow old) {
                replaced.add(new IrregularRow(old.form(), name, old.stem(), old.position()));
              }
            });
    return rows.isEmpty() ? Optional.empty() : Optional.of(new Mend(rule, rows, replaced));
  }

  /**
   * Tells whether the files have a word as good, and it needs an affix. A new row could then take
   * it away.
   */
  private boolean isNeeded(String word) {
    return isAttested.test(WordKeys.ofTrimmed(word))
        && speller.derivations(word, Position.NONE, entry -> true).derivations().stream()
            .noneMatch(one -> speller.affixes(one.chain()).isEmpty());
  }

  private static boolean fitsInARow(String word) {
    return !word.isEmpty()
        && !word.startsWith(";")
        && CharMatcher.whitespace().or(CharMatcher.is('"')).matchesNoneOf(word);
  }
}
