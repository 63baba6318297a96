package org.lexfactor.morphology.lookup;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;

/** Finds the forms that are a word, in a grammar or a lexicon. Several threads may use it. */
public interface WordLookup {
  /**
   * A word's forms, in the lexicon's order, and what should be warned of.
   *
   * @param onlyForParser whether it has none, but would with all pairs, as in ACE's parser
   */
  record Analyses(List<WordForm> forms, Observations seen, boolean onlyForParser) {}

  /** The most characters in a word. */
  int MAX_LENGTH = 1_000;

  /** Analyses a word, or several with spaces between them, as a form of some of the entries. */
  Analyses analyse(String word, Position position, Predicate<Entry> among);

  /** Does the same, but may keep within the bounds that one chain of rules needs. */
  default Analyses analyse(
      String word, Position position, Predicate<Entry> among, List<String> chain) {
    return analyse(word, position, among);
  }

  default Analyses analyse(String word, Position position) {
    return analyse(word, position, entry -> true);
  }

  /** Need search only until it has an analysis. If there is none, it returns what it met. */
  default Optional<Analyses> ifUnknown(String word, Position position) {
    return Optional.of(analyse(word, position)).filter(found -> found.forms.isEmpty());
  }

  /** Says why a word has no analysis, with any remedy in the caller's words. */
  String explain(String word, Analyses none, Function<List<Remedy>, String> advice);

  /** Says why a word is unknown; nothing if it is known. */
  default Optional<String> whyUnknown(String word) {
    return ifUnknown(word, Position.NONE).map(none -> explain(word, none, remedies -> ""));
  }

  /** Names a form with this spelling, if only words are asked for and it is none. */
  default Optional<String> whyNoWord(String word) {
    return Optional.empty();
  }

  /** Says as what the grammar's generic entries may take an unknown word, such as "a number". */
  default Optional<String> asGeneric(String word) {
    return Optional.empty();
  }

  /** Names the bound, if there is one, that it has set by itself and that has ended a search. */
  default Optional<String> implicitCut(Analyses found) {
    return Optional.empty();
  }

  /** Tells whether ACE would miss a word, since its forms have their accents composed otherwise. */
  default boolean hasOtherAccents(String word, Position position) {
    return false;
  }

  /** Returns the entries that are spelled so before any rule, or that have this lemma. */
  List<Entry> withStem(String spelling);

  /** Returns the words of each entry that has several, as words are compared. */
  List<List<String>> stemsOfSeveralWords();

  /** Warns of what may have cost an analysis. */
  void warn(Observations seen, Warnings warnings);

  static void checkLength(String word, Position position) {
    if (word.length() > MAX_LENGTH) {
      throw new LexiconException(
          position,
          word.substring(0, 20)
              + "… has more characters than the limit of "
              + Quantity.of(MAX_LENGTH));
    }
  }

  /** Warns of some words, which a message has named, that only ACE's parser takes. */
  static void warnOfParser(String words, Warnings warnings) {
    warnings.warn(
        Position.NONE,
        "ACE's parser takes " + words + ", since it tries every affix pair",
        Remedy.USE_ALL_PAIRS);
  }

  /** Warns of some unknown words, which a message has named, that may need no entry. */
  static void warnOfGenerics(String words, Warnings warnings) {
    warnings.warn(
        Position.NONE,
        "the grammar's generic entries, which lexfactor does not apply, may take what looks like a number or a name: "
            + words);
  }

  /** Returns a word's forms, and warns of what may have cost one. */
  default List<WordForm> forms(String word, Warnings warnings) {
    Analyses found = analyse(word, Position.NONE);
    warn(found.seen, warnings);
    if (found.onlyForParser) {
      warnOfParser(word, warnings);
    }
    if (found.forms.isEmpty() && asGeneric(word).isPresent()) {
      warnOfGenerics(word, warnings);
    }
    return found.forms;
  }
}
