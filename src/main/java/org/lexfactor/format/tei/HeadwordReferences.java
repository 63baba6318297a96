package org.lexfactor.format.tei;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** An empty {@code oRef} stands for the headword, as the tilde does in a printed dictionary. */
final class HeadwordReferences {
  private HeadwordReferences() {}

  /**
   * Returns an element with the headword in the place of each plain reference.
   *
   * @param own gives the spellings of an element's headword, if it begins a new one
   */
  static Element filledIn(
      Element element, List<String> outer, Function<Element, List<String>> own) {
    if (!areIn(element)) {
      return element;
    }
    List<String> begun = own.apply(element);
    List<String> headword = begun.isEmpty() ? outer : begun;
    List<Markup> children = new ArrayList<>();
    for (Markup child : element.children()) {
      if (!(child instanceof Element inner)) {
        children.add(child);
      } else if (isPlain(inner) && !headword.isEmpty()) {
        children.add(choice(headword, inner));
      } else {
        children.add(filledIn(inner, headword, own));
      }
    }
    return element.with(element.attributes(), children);
  }

  private static Element choice(List<String> spellings, Element reference) {
    return reference.sibling(
        "choice",
        List.of(),
        spellings.stream()
            .<Markup>map(
                one -> reference.sibling("seg", List.of(), List.of(new Markup.Characters(one))))
            .toList());
  }

  /** Tells whether an element is or has a reference without a text. */
  static boolean areIn(Element element) {
    return isEmptyReference(element)
        || element.elements().stream().anyMatch(HeadwordReferences::areIn);
  }

  /** TEI Lex-0 writes it as a {@code ref}. */
  private static boolean isEmptyReference(Element element) {
    return (element.is("oRef") || (element.is("ref") && "oRef".equals(element.attribute("type"))))
        && Spellings.of(element).isEmpty();
  }

  /** A target names another spelling, and a type changes this one. */
  private static boolean isPlain(Element element) {
    return isEmptyReference(element)
        && element.attribute("target") == null
        && (element.is("ref") || element.attribute("type") == null);
  }
}
