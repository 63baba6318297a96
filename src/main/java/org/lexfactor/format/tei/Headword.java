package org.lexfactor.format.tei;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lexfactor.model.Position;

/**
 * The lemma of a dictionary's entry, or of a homograph in one.
 *
 * @param spelling empty if the entry has no written form
 * @param partsOfSpeech as the dictionary words them; one of them holds, unless there are none
 * @param position that of the entry or the homograph
 */
public record Headword(String spelling, List<String> partsOfSpeech, Position position) {
  /**
   * Returns those of an entry in its {@linkplain Words#plain plain shape}, and of the ones in it.
   */
  static List<Headword> allIn(Element entry) {
    List<Headword> found = new ArrayList<>();
    collect(entry, List.of(), List.of(), found);
    // An entry may have all that it says in a dictScrap, which then stands for it.
    List<Element> inner = Words.inner(entry);
    boolean isBare =
        !found.isEmpty()
            && found.get(0).position.equals(entry.position())
            && Words.forms(entry).isEmpty();
    if (isBare && !inner.isEmpty() && inner.get(0).is("dictScrap")) {
      Element scrap = inner.get(0);
      List<String> parts =
          orElse(statedBy(scrap), orElse(found.get(0).partsOfSpeech, statedBySenses(scrap)));
      found.set(0, of(Words.forms(scrap), parts, scrap));
    }
    return found;
  }

  /** Takes the forms and the parts of speech that an element borrows from the entry around it. */
  private static void collect(
      Element element, List<Element> outerForms, List<String> outerParts, List<Headword> found) {
    List<Element> forms = ImmutableList.copyOf(Iterables.concat(outerForms, Words.forms(element)));
    List<String> own = statedBy(element);
    // TEI allows a superEntry no second form.
    if (Words.isWord(element) && !isOnlyAFrame(element, forms) && !element.is("superEntry")) {
      List<String> parts = orElse(own, orElse(statedBySenses(element), outerParts));
      found.add(of(forms, parts, element));
    }
    for (Element child : Words.inner(element)) {
      boolean borrows = Words.borrows(child);
      collect(
          child, borrows ? forms : List.of(), borrows ? orElse(own, outerParts) : List.of(), found);
    }
  }

  /** Tells whether a word leaves all that it means to homographs, which may repeat its lemma. */
  private static boolean isOnlyAFrame(Element word, List<Element> forms) {
    Optional<String> lemma = Words.lemma(forms);
    Predicate<Element> repeats =
        inner -> Words.mayBeHomograph(inner) && Words.lemma(Words.forms(inner)).equals(lemma);
    return !Words.hasMeaning(word)
        && (Words.lends(word) || Words.inner(word).stream().anyMatch(repeats));
  }

  private static List<String> orElse(List<String> parts, List<String> others) {
    return parts.isEmpty() ? others : parts;
  }

  private static Headword of(List<Element> forms, List<String> parts, Element word) {
    return new Headword(Words.lemma(forms).orElse(""), parts, word.position());
  }

  /** The grammar of a word may stand beside the form of its lemma, or in it. */
  private static List<String> statedBy(Element element) {
    List<String> own = DictionaryGrammar.NONE.overriddenBy(element).partsOfSpeech();
    List<Element> forms = Words.formsOfLemma(Words.forms(element));
    return orElse(own, forms.stream().flatMap(form -> statedBy(form).stream()).toList());
  }

  /** One sense "as an adverb" does not say what the word is in the others. */
  private static List<String> statedBySenses(Element element) {
    List<String> all = new ArrayList<>();
    for (Element sense : senses(element)) {
      List<String> own = DictionaryGrammar.NONE.overriddenBy(sense).partsOfSpeech();
      // A form with a spelling would be a phrase, which has a part of speech of its own.
      List<String> ofForms =
          Words.forms(sense).stream()
              .filter(Words::isUnspelled)
              .flatMap(form -> statedBy(form).stream())
              .toList();
      List<String> parts = orElse(own, orElse(ofForms, statedBySenses(sense)));
      if (parts.isEmpty()) {
        return parts;
      }
      all.addAll(parts);
    }
    return all;
  }

  private static List<Element> senses(Element element) {
    return element.elements().stream().filter(child -> child.is("sense")).toList();
  }
}
