package org.lexfactor.format.tei;

import static org.lexfactor.format.tei.PlainEntries.ENTRIES;
import static org.lexfactor.format.tei.PlainEntries.PARTS;

import com.google.common.base.Strings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells which elements of a dictionary describe a word, as an entry or a homograph does, and what
 * the lemma of each is.
 */
final class Words {
  private static final Set<String> MEANINGS = Set.of("def", "cit", "trans");

  private Words() {}

  /** Returns an entry in the shape that the other methods take. */
  static Element plain(Element entry, DictionaryWarnings amiss) {
    return HeadwordReferences.filledIn(
        new PlainEntries(amiss).of(entry), List.of(), Words::headword);
  }

  /** Returns the children that are words or senses, or may hold some. */
  static List<Element> inner(Element element) {
    return element.elements().stream()
        .filter(child -> ENTRIES.contains(child.kind()) || PARTS.contains(child.kind()))
        .toList();
  }

  /** Tells whether a word leaves its forms to the homographs in it. */
  static boolean lends(Element element) {
    return isWord(element) && inner(element).stream().anyMatch(Words::borrows);
  }

  /** A related entry, such as "window ~", refers to the headword of the entry around it. */
  private static List<String> headword(Element element) {
    boolean hasOwn = isWord(element) && !isRelated(element) && !borrows(element);
    return hasOwn
        ? orths(forms(element))
            .filter(orth -> HeadwordReferences.areIn(orth) || !Spellings.ofOrth(orth).isEmpty())
            .findFirst()
            .filter(orth -> !HeadwordReferences.areIn(orth))
            .map(Spellings::ofOrth)
            .orElse(List.of())
        : List.of();
  }

  static boolean isWord(Element element) {
    return ENTRIES.contains(element.kind()) || element.is("hom");
  }

  private static boolean isRelated(Element entry) {
    return entry.is("re") || "relatedEntry".equals(entry.attribute("type"));
  }

  /** Tells whether a word says what it means outside any {@code sense}. */
  static boolean hasBareMeaning(Element word) {
    return word.elements().stream().anyMatch(child -> MEANINGS.contains(child.kind()));
  }

  static boolean hasMeaning(Element word) {
    return hasBareMeaning(word) || word.elements().stream().anyMatch(child -> child.is("sense"));
  }

  /** A related entry is another word. */
  static boolean mayBeHomograph(Element element) {
    return element.is("hom") || (element.is("entry") && !isRelated(element));
  }

  /** A homograph without a headword has that of its entry. */
  static boolean borrows(Element element) {
    return mayBeHomograph(element)
        && forms(element).stream().noneMatch(form -> !isInflected(form) && !isUnspelled(form));
  }

  static List<Element> forms(Element element) {
    return element.elements().stream()
        .filter(child -> child.is("form") || child.is("orth"))
        .toList();
  }

  static boolean isInflected(Element form) {
    return Strings.nullToEmpty(form.attribute("type")).matches("infl.*|paradigm");
  }

  static boolean isUnspelled(Element form) {
    return orths(form).findAny().isEmpty();
  }

  private static Stream<Element> orths(Element form) {
    return form.is("orth") ? Stream.of(form) : orths(forms(form));
  }

  /** Returns the spellings in some forms, with the likeliest lemma first. */
  private static Stream<Element> orths(List<Element> forms) {
    return forms.stream()
        .sorted(Comparator.comparingInt(Words::distanceFromLemma))
        .flatMap(Words::orths);
  }

  static boolean isLemma(Element form) {
    return Strings.nullToEmpty(form.attribute("type")).matches("lemma|headword");
  }

  private static int distanceFromLemma(Element form) {
    if (isLemma(form)) {
      return 0;
    }
    return isInflected(form) ? 3 : form.is("orth") ? 1 : 2;
  }

  private static Optional<Element> firstOrth(List<Element> forms) {
    return orths(forms).filter(orth -> !Spellings.ofOrth(orth).isEmpty()).findFirst();
  }

  /** Returns those of some forms that are about the lemma: they spell it, or no word at all. */
  static List<Element> formsOfLemma(List<Element> forms) {
    String lemma = lemma(forms).orElse("");
    return forms.stream()
        .filter(form -> !isInflected(form))
        .filter(
            form ->
                isUnspelled(form)
                    || orths(form).anyMatch(orth -> Spellings.ofOrth(orth).contains(lemma)))
        .toList();
  }

  static Optional<String> lemma(List<Element> forms) {
    return firstOrth(forms).map(orth -> Spellings.ofOrth(orth).get(0));
  }
}
