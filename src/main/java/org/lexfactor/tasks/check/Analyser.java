package org.lexfactor.tasks.check;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lexfactor.format.data.Data;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.morphology.lookup.WordLookup;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.GrammarForms;

/**
 * Analyses many words on several threads. A word past a limit is "not decided", and does not end
 * the check.
 */
final class Analyser {
  /** A word takes microseconds, which is less than handing it to a thread. */
  private static final int BATCH = 32;

  private static final String NOT_DECIDED = "not decided: ";

  /**
   * The derivations of a word that were found.
   *
   * @param doubt why it may have others, in words for the detail of an {@code undecided} row
   */
  record Found(List<WordForm> derivations, Optional<String> doubt) {}

  private final FormSource source;
  private final WordLookup lookup;
  private final Function<List<Remedy>, String> advice;
  private final Observations seen = new Observations();

  Analyser(FormSource source, Function<List<Remedy>, String> advice, Warnings warnings) {
    this.source = source;
    this.advice = advice;
    lookup = source.lookup(warnings);
  }

  FormSource source() {
    return source;
  }

  /** Returns the rules of a chain that have affixes. A tag counts as one. */
  List<String> affixes(List<String> chain) {
    return source instanceof GrammarForms grammar
        ? grammar.rules(chain).stream().filter(LexicalRule::spells).map(LexicalRule::name).toList()
        : chain;
  }

  WordLookup lookup() {
    return lookup;
  }

  /** Returns the answers to some questions, in their order. */
  <Q, A> List<A> map(String activity, List<Q> questions, Function<Q, A> answer) {
    source.progress().start(activity, questions.size());
    return source.workers().map(questions, BATCH, answer, source.progress());
  }

  boolean isWord(String word, Position place) {
    try {
      return lookup.ifUnknown(word, place).isEmpty();
    } catch (LexiconException pastALimit) {
      // If that matters, the word is asked about again, with its reason.
      return false;
    }
  }

  boolean isWord(Data.Sentence token) {
    return isWord(asKnown(token.text(), token.position()), token.position());
  }

  /**
   * Returns <i>iz</i> for <i>İz</i> if the grammar knows only that; see {@link TurkishCapitals}.
   */
  String asKnown(String word, Position place) {
    return TurkishCapitals.asKnown(word, spelling -> isWord(spelling, place));
  }

  /**
   * Says why a word is unknown; nothing if it is known. One word past a limit must not end the
   * check.
   */
  Optional<String> whyUnknown(String word, Position place) {
    try {
      return lookup.ifUnknown(word, place).map(none -> lookup.explain(word, noted(none), advice));
    } catch (LexiconException pastALimit) {
      return Optional.of(undecided(place, pastALimit));
    }
  }

  /**
   * Tells whether the grammar composes a word's accents as they are typed. Past a limit, it says
   * yes.
   */
  boolean hasAccentsAsTyped(String word, Position place) {
    try {
      return !lookup.hasOtherAccents(word, place);
    } catch (LexiconException pastALimit) {
      return true;
    }
  }

  /** Returns the derivations of a word among some entries; none, with a warning, past a limit. */
  Found derivations(String word, Position place, Predicate<Entry> among) {
    return unlessPastALimit(
        place,
        () -> {
          WordLookup.Analyses found = lookup.analyse(word, place, among);
          return new Found((found.forms().isEmpty() ? noted(found) : found).forms(), doubt(found));
        });
  }

  /** Returns those with one chain, which is given by the names of its rules. */
  Found derivations(String word, Position place, Predicate<Entry> among, String chain) {
    List<String> rules = Splitter.on(' ').omitEmptyStrings().splitToList(Names.fold(chain));
    return unlessPastALimit(
        place,
        () -> {
          WordLookup.Analyses found = lookup.analyse(word, place, among, rules);
          return new Found(
              found.forms().stream().filter(one -> Names.same(one.label(), chain, true)).toList(),
              doubt(found));
        });
  }

  private Optional<String> doubt(WordLookup.Analyses found) {
    return lookup.implicitCut(found).map(bound -> NOT_DECIDED + bound + " ended the search");
  }

  private Found unlessPastALimit(Position place, Supplier<Found> search) {
    try {
      return search.get();
    } catch (LexiconException pastALimit) {
      return new Found(List.of(), Optional.of(undecided(place, pastALimit)));
    }
  }

  /** Says what a form is, if not what the file takes it for: "it is only dog + plural". */
  String whatElse(String form, Position place) {
    return whyUnknown(form, place)
        .orElseGet(
            () -> {
              List<WordForm> found = derivations(form, place, entry -> true).derivations;
              return found.isEmpty() ? "it is some other word" : "it is only " + origins(found);
            });
  }

  static String origins(List<WordForm> derivations) {
    return Quantity.some(derivations.stream().map(WordForm::origin).distinct().toList(), 3);
  }

  private WordLookup.Analyses noted(WordLookup.Analyses none) {
    source.workers().inOrder(() -> seen.add(none.seen()));
    return none;
  }

  private String undecided(Position place, LexiconException limit) {
    source
        .workers()
        .about(Topic.UNDECIDED_WORDS)
        .warn(
            place,
            "this may be a word after all: " + limit.problem(),
            limit.remedies().toArray(Remedy[]::new));
    return NOT_DECIDED + limit.problem();
  }

  /** Warns of the bounds and faulty entries that may have cost an analysis. */
  void warn() {
    lookup.warn(seen, source.workers());
  }
}
