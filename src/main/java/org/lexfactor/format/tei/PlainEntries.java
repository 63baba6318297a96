package org.lexfactor.format.tei;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Brings a dictionary's entry to one plain shape, and counts what will not be read. In that shape
 * each spelling is an {@code orth}, and no {@code choice} stands around forms or grammar.
 */
final class PlainEntries {
  static final Set<String> ENTRIES = Set.of("entry", "entryFree", "superEntry", "re");

  /** Examples, translations, etymologies and references have forms too, but of other words. */
  static final Set<String> PARTS = Set.of("hom", "sense", "dictScrap");

  /** Editors put these around other markup, and most often as the sides of a choice. */
  private static final Set<String> WRAPPERS =
      Set.of("lem", "rdg", "sic", "corr", "orig", "reg", "abbr", "expan", "add", "supplied", "seg");

  /** Where the word stands in the form itself, these may be parts of it. */
  private static final Set<String> LETTERS =
      Set.of(
          "hi",
          "seg",
          "w",
          "m",
          "c",
          "g",
          "oRef",
          "choice",
          "app",
          "subst",
          "add",
          "supplied",
          "unclear",
          "corr",
          "reg",
          "expan",
          "emph",
          "foreign",
          "lb",
          "pb",
          "cb",
          "pc");

  private static final Set<String> BESIDE_GRAMMAR =
      Set.of("note", "usg", "lbl", "pc", "metamark", "bibl", "lb", "pb", "cb");
  private static final List<String> POINTERS =
      List.of("copyOf", "sameAs", "ana", "exclude", "next");
  private static final CharMatcher SEPARATOR =
      CharMatcher.anyOf(",;:").or(CharMatcher.whitespace());

  private final DictionaryWarnings warnings;

  PlainEntries(DictionaryWarnings warnings) {
    this.warnings = warnings;
  }

  Element of(Element element) {
    notePointers(element);
    List<Markup> children = new ArrayList<>();
    for (Markup child : element.children().stream().flatMap(PlainEntries::unwrapped).toList()) {
      if (child instanceof Element inner && hasParts(inner)) {
        children.add(of(inner));
      } else {
        children.add(child);
        if (child instanceof Element inner) {
          note(inner, element);
        }
      }
    }
    Element plain = element.with(element.attributes(), children);
    if (plain.is("gramGrp") && !DictionaryGrammar.isBare(plain) && hasLetters(plain.text())) {
      passOverText(plain);
    }
    return plain.is("form") ? withOrth(plain) : plain;
  }

  private static boolean hasParts(Element element) {
    return ENTRIES.contains(element.kind())
        || PARTS.contains(element.kind())
        || element.is("form")
        || element.is("gramGrp");
  }

  private static Stream<Markup> unwrapped(Markup markup) {
    if (!(markup instanceof Element element) || !isWrapper(element)) {
      return Stream.of(markup);
    }
    return (Spellings.isChoice(element) ? alternatives(element) : element.children())
        .stream().flatMap(PlainEntries::unwrapped);
  }

  private static List<Markup> alternatives(Element choice) {
    return List.copyOf(Spellings.alternatives(choice));
  }

  private static boolean isWrapper(Element element) {
    return (Spellings.isChoice(element) || WRAPPERS.contains(element.kind()))
        && element.elements().stream()
            .anyMatch(
                child ->
                    child.is("orth")
                        || hasParts(child)
                        || DictionaryGrammar.isGrammar(child)
                        || isWrapper(child));
  }

  private void note(Element child, Element parent) {
    if (child.is("orth") || DictionaryGrammar.isProperty(child, parent)) {
      notePointersWithin(child);
    } else if (TeiNames.isInclude(child.name())) {
      warnings.passOverInclude(child.position());
    } else if (parent.is("gramGrp")
        ? !BESIDE_GRAMMAR.contains(child.kind()) && !DictionaryGrammar.isBare(parent)
        : child.is("fs") || (child.is("ptr") && parent.is("form"))) {
      warnings.passOver(child + " element", "of which no grammar is read", child.position());
    }
  }

  private void notePointersWithin(Element element) {
    notePointers(element);
    if (TeiNames.isInclude(element.name())) {
      warnings.passOverInclude(element.position());
    }
    element.elements().forEach(this::notePointersWithin);
  }

  private void notePointers(Element element) {
    for (String pointer : POINTERS) {
      if (element.attribute(pointer) != null) {
        warnings.passOver(
            pointer + " attribute",
            "(no pointer is followed, so a form may lack what it points to)",
            element.position());
      }
    }
  }

  /**
   * Some dictionaries have the word itself in a form, perhaps beside further forms. Text between
   * two of those, or beside an orth, is more likely a word such as "or".
   */
  private Element withOrth(Element form) {
    List<List<Markup>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    for (Markup child : form.children()) {
      if (child instanceof Element inner && (inner.is("form") || inner.is("orth"))) {
        runs.add(new ArrayList<>());
      } else if (!(child instanceof Element inner) || isLetters(inner)) {
        runs.get(runs.size() - 1).add(child);
      }
    }
    List<Markup> children = new ArrayList<>(form.children());
    boolean hasOrth = form.elements().stream().anyMatch(child -> child.is("orth"));
    for (int i = 0; i < runs.size(); i++) {
      Element orth = form.sibling("orth", spellingAttributes(form), trimmed(runs.get(i)));
      if (HeadwordReferences.areIn(orth)
          || Spellings.of(orth).stream().anyMatch(PlainEntries::hasLetters)) {
        boolean isBesideForms = runs.size() > 1;
        if (hasOrth
            || (i > 0 && i < runs.size() - 1)
            || (isBesideForms && isLabel(orth, i > 0, form))) {
          passOverText(form);
        } else {
          if (isBesideForms) {
            warnings.guess(DictionaryWarnings.Guess.BARE, form.position());
          }
          children.add(0, orth);
          hasOrth = true;
        }
      }
    }
    return form.with(form.attributes(), children);
  }

  /**
   * Tells whether a text is such as "pl." or "(rare)", stands beside the form of the lemma, or
   * follows a form that may be the lemma.
   */
  private static boolean isLabel(Element text, boolean comesLast, Element form) {
    List<Element> nested = form.elements().stream().filter(one -> one.is("form")).toList();
    boolean areInflected = nested.stream().allMatch(Words::isInflected);
    boolean isInLemma = Words.isLemma(form);
    if (nested.stream().anyMatch(Words::isLemma) || (comesLast && !areInflected && !isInLemma)) {
      return true;
    }
    return !(isInLemma && areInflected)
        && Spellings.of(text).stream().anyMatch(one -> one.matches(".*\\.|[(\\[].*"));
  }

  private static boolean isLetters(Element element) {
    return LETTERS.contains(element.kind()) || "oRef".equals(element.attribute("type"));
  }

  /** A form's type is no property, as that of an orth is. */
  private static List<Element.Attribute> spellingAttributes(Element form) {
    return form.attributes().stream().filter(attribute -> !attribute.is("type")).toList();
  }

  /** Takes off the comma that stands between the word and what follows it. */
  private static List<Markup> trimmed(List<Markup> run) {
    List<Markup> rest = new ArrayList<>(run);
    rest.replaceAll(
        part ->
            part instanceof Element sign && sign.is("pc")
                ? new Markup.Characters(sign.text())
                : part);
    while (!rest.isEmpty() && rest.get(rest.size() - 1) instanceof Markup.Characters last) {
      rest.remove(rest.size() - 1);
      if (!isSeparator(last.text())) {
        rest.add(new Markup.Characters(SEPARATOR.trimTrailingFrom(last.text())));
        break;
      }
    }
    if (!rest.isEmpty() && rest.get(0) instanceof Markup.Characters first) {
      rest.set(0, new Markup.Characters(SEPARATOR.trimLeadingFrom(first.text())));
    }
    return rest;
  }

  private static boolean isSeparator(String text) {
    return SEPARATOR.matchesAllOf(text);
  }

  private static boolean hasLetters(String text) {
    return text.codePoints().anyMatch(Character::isLetter);
  }

  private void passOverText(Element parent) {
    warnings.passOver("bare text", "between the parts of a " + parent.kind(), parent.position());
  }
}
