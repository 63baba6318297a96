package org.lexfactor.format.tei;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamConstants;
import org.lexfactor.diagnostics.PassedOver;
import org.lexfactor.diagnostics.Quantity;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.format.Input;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/**
 * Reads the word forms of a TEI dictionary. As TEI Lex-0 says, a form has the grammar of each
 * element around it, and what stands nearer overrides what stands further out.
 */
public final class DictionaryReader {
  /**
   * A written form.
   *
   * @param grammar for each property its values, of which one holds
   */
  public record Orth(
      String lemma, String form, Map<String, List<String>> grammar, Position position) {}

  private static final Set<String> ENTRIES = Set.of("entry", "entryFree", "superEntry", "re");

  /** Examples, translations, etymologies and references have forms too, but of other words. */
  private static final Set<String> PARTS = Set.of("hom", "sense", "dictScrap");

  private static final Set<String> NOT_SPELLING =
      Set.of("note", "del", "usg", "lbl", "pron", "hyph", "syll", "stress");
  private static final Pattern IN_TURNS = Pattern.compile("og+o");
  private static final Set<String> REPLACED = Set.of("sic", "orig", "abbr");

  private final List<Orth> found = new ArrayList<>();
  private final PassedOver formless = new PassedOver("entry", "without a written form");
  private final PassedOver empty = new PassedOver("orth element", "without text");
  private final PassedOver ofSenses = new PassedOver("sense", "whose grammar describes no form");
  private final List<Position> partial = new ArrayList<>();
  private final List<Position> inTurns = new ArrayList<>();

  private DictionaryReader() {}

  /**
   * Tells whether a document has the entries of a dictionary. Bad XML has none.
   *
   * @param unlessFs whether one that has feature structures as entries does not count
   */
  public static boolean isDictionary(Input input, boolean unlessFs) {
    try {
      Document document = new Document(input.name(), new CountedText(input.reader(), false), false);
      while (document.next() != null) {
        if (unlessFs || document.hasSeen(ENTRIES)) {
          return !unlessFs;
        }
      }
      return document.hasSeen(ENTRIES);
    } catch (LexiconException reportedLater) {
      return false;
    }
  }

  public static List<Orth> read(Input input, Warnings warnings) {
    DictionaryReader reader = new DictionaryReader();
    XmlScanner in = new XmlScanner(input.name(), new CountedText(input.reader(), false));
    boolean hasEntries = false;
    for (int event = in.next(); event != XMLStreamConstants.END_DOCUMENT; event = in.next()) {
      if (event == XMLStreamConstants.START_ELEMENT && ENTRIES.contains(TeiNames.kind(in.name()))) {
        hasEntries = true;
        Element entry = HeadwordReferences.filledIn(element(in), "", DictionaryReader::headword);
        reader.visit(entry, "", DictionaryGrammar.NONE, List.of());
      }
    }
    if (!hasEntries) {
      warnings.warn(
          new Position(input.name(), 0, 0),
          "no entries: a dictionary has entry elements in no namespace, or in "
              + TeiNames.NAMESPACE);
    }
    Stream.of(reader.formless, reader.empty, reader.ofSenses).forEach(some -> some.warn(warnings));
    if (!reader.partial.isEmpty()) {
      warnings.warn(
          reader.partial.get(0),
          "only a part of the word is written in "
              + Quantity.of(reader.partial.size(), "form")
              + ", from here on; each is read as it stands");
    }
    if (!reader.inTurns.isEmpty()) {
      warnings.warn(
          reader.inTurns.get(0),
          "spellings and grammar take turns in "
              + Quantity.of(reader.inTurns.size(), "form")
              + ", from here on; each spelling gets all of the grammar, unless you give it a form of its own");
    }
    return reader.found;
  }

  private static Element element(XmlScanner in) {
    QName name = in.name();
    Position position = in.position();
    List<Element.Attribute> attributes = in.attributes();
    List<Markup> children = new ArrayList<>();
    for (int event = in.next(); event != XMLStreamConstants.END_ELEMENT; event = in.next()) {
      children.add(event == XMLStreamConstants.START_ELEMENT ? element(in) : in.leaf());
    }
    return new Element(name, attributes, children, position);
  }

  /** Takes the forms of the entry around the element, for a homograph that has none of its own. */
  private void visit(
      Element element, String outerLemma, DictionaryGrammar outer, List<Element> outerForms) {
    boolean isWord = isWord(element);
    List<Element> own = forms(element);
    noteIfInTurns(element);
    List<Element> forms = ImmutableList.copyOf(Iterables.concat(outerForms, own));
    String lemma = isWord || outerLemma.isEmpty() ? lemma(forms).orElse(outerLemma) : outerLemma;
    DictionaryGrammar grammar = outer.overriddenBy(element);
    List<Element> inner =
        element.elements().stream()
            .filter(child -> ENTRIES.contains(child.kind()) || PARTS.contains(child.kind()))
            .toList();
    int before = found.size();
    boolean isLent = isWord && inner.stream().anyMatch(DictionaryReader::borrows);
    for (Element form : isLent ? List.<Element>of() : forms) {
      if (isSpelling(form)) {
        add(form, lemma, grammar);
      } else {
        visit(form, lemma, grammar, List.of());
      }
    }
    inner.forEach(child -> visit(child, lemma, grammar, borrows(child) ? forms : List.of()));
    if (found.size() == before && isWord) {
      formless.add(element.position());
    } else if (found.size() == before && element.is("sense") && !grammar.equals(outer)) {
      ofSenses.add(element.position());
    }
  }

  /** A related entry, such as "window ~", refers to the headword of the entry around it. */
  private static Optional<String> headword(Element element) {
    boolean hasOwn = isWord(element) && !isRelated(element) && !borrows(element);
    return hasOwn
        ? firstOrth(forms(element))
            .filter(orth -> !HeadwordReferences.areIn(orth))
            .map(DictionaryReader::spelling)
        : Optional.empty();
  }

  private static boolean isWord(Element element) {
    return ENTRIES.contains(element.kind()) || element.is("hom");
  }

  private static boolean isRelated(Element entry) {
    return entry.is("re") || "relatedEntry".equals(entry.attribute("type"));
  }

  /** A related entry is another word, but a homograph without a headword has that of its entry. */
  private static boolean borrows(Element element) {
    return (element.is("hom") || (element.is("entry") && !isRelated(element)))
        && forms(element).stream()
            .noneMatch(form -> !isInflected(form) && orths(form).findAny().isPresent());
  }

  private static List<Element> forms(Element element) {
    return element.elements().stream()
        .flatMap(child -> child.is("choice") ? forms(child).stream() : Stream.of(child))
        .filter(child -> child.is("form") || child.is("orth"))
        .toList();
  }

  /** Some dictionaries have the word itself in a form, and no orth. */
  private static boolean isSpelling(Element form) {
    return form.is("orth")
        || (forms(form).isEmpty() && form.text().codePoints().anyMatch(Character::isLetter));
  }

  /**
   * Whether grammar between two spellings belongs to the one before or after it, no markup says.
   */
  private void noteIfInTurns(Element element) {
    String order =
        element.elements().stream()
            .map(child -> child.is("orth") ? "o" : DictionaryGrammar.isGrammar(child) ? "g" : "")
            .collect(Collectors.joining());
    if (IN_TURNS.matcher(order).find()) {
      inTurns.add(element.position());
    }
  }

  private static boolean isInflected(Element form) {
    return Strings.nullToEmpty(form.attribute("type")).matches("infl.*|paradigm");
  }

  private static Stream<Element> orths(Element form) {
    return isSpelling(form) ? Stream.of(form) : orths(forms(form));
  }

  /** Returns the spellings in some forms, with the likeliest lemma first. */
  private static Stream<Element> orths(List<Element> forms) {
    return forms.stream()
        .sorted(Comparator.comparingInt(DictionaryReader::distanceFromLemma))
        .flatMap(DictionaryReader::orths);
  }

  private static int distanceFromLemma(Element form) {
    if (Strings.nullToEmpty(form.attribute("type")).matches("lemma|headword")) {
      return 0;
    }
    return isInflected(form) ? 3 : form.is("orth") ? 1 : 2;
  }

  private static Optional<Element> firstOrth(List<Element> forms) {
    return orths(forms).filter(orth -> !spelling(orth).isEmpty()).findFirst();
  }

  private static Optional<String> lemma(List<Element> forms) {
    return firstOrth(forms).map(DictionaryReader::spelling);
  }

  private void add(Element orth, String lemma, DictionaryGrammar grammar) {
    String form = spelling(orth);
    if (form.isEmpty()) {
      empty.add(orth.position());
      return;
    }
    boolean isAffix =
        !form.equals(lemma) && !"full".equals(requireNonNullElse(orth.attribute("extent"), "full"));
    if (orth.attribute("expand") == null && (isAffix || HeadwordReferences.areIn(orth))) {
      partial.add(orth.position());
    }
    grammar
        .overriddenBy(orth)
        .alternatives()
        .forEach(one -> found.add(new Orth(lemma, form, one, orth.position())));
  }

  private static String spelling(Element orth) {
    String text = requireNonNullElse(orth.attribute("expand"), text(orth));
    return CharMatcher.whitespace()
        .trimAndCollapseFrom(
            text.isBlank() ? Strings.nullToEmpty(orth.attribute("value")) : text, ' ');
  }

  /** Returns the text in an element and all within it, as it is meant to be read. */
  static String text(Element element) {
    StringBuilder text = new StringBuilder();
    for (Markup child : element.children()) {
      if (child instanceof Markup.Characters characters && !element.is("choice")) {
        text.append(characters.text());
      } else if (child instanceof Element inner
          && !NOT_SPELLING.contains(inner.kind())
          && !DictionaryGrammar.isGrammar(inner)
          && !(element.is("choice") && REPLACED.contains(inner.kind()))) {
        text.append(text(inner));
      }
    }
    return text.toString();
  }
}
