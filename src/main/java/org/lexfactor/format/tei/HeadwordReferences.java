package org.lexfactor.format.tei;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** An empty {@code oRef} stands for the headword, as the tilde does in a printed dictionary. */
final class HeadwordReferences {
  private HeadwordReferences() {}

  /**
   * Returns an element with the headword in the place of each plain reference.
   *
   * @param own gives the headword of an element, if it begins a new one
   */
  static Element filledIn(Element element, String outer, Function<Element, Optional<String>> own) {
    if (!areIn(element)) {
      return element;
    }
    String headword = own.apply(element).orElse(outer);
    List<Markup> children = new ArrayList<>();
    for (Markup child : element.children()) {
      if (!(child instanceof Element inner)) {
        children.add(child);
      } else if (isPlain(inner) && !headword.isEmpty()) {
        children.add(new Markup.Characters(headword));
      } else {
        children.add(filledIn(inner, headword, own));
      }
    }
    return element.with(element.attributes(), children);
  }

  /** Tells whether an element is or has a reference without a text. */
  static boolean areIn(Element element) {
    return isEmptyReference(element)
        || element.elements().stream().anyMatch(HeadwordReferences::areIn);
  }

  /** TEI Lex-0 writes it as a {@code ref}. */
  private static boolean isEmptyReference(Element element) {
    return (element.is("oRef") || (element.is("ref") && "oRef".equals(element.attribute("type"))))
        && DictionaryReader.text(element).isBlank();
  }

  /** A target names another spelling, and a type changes this one. */
  private static boolean isPlain(Element element) {
    return isEmptyReference(element)
        && element.attribute("target") == null
        && (element.is("ref") || element.attribute("type") == null);
  }
}
