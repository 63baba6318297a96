package org.lexfactor.format.tei;

import static org.lexfactor.format.tei.PlainEntries.ENTRIES;
import static org.lexfactor.format.tei.PlainEntries.PARTS;

import com.google.common.base.Strings;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamConstants;
import org.lexfactor.format.Input;
import org.lexfactor.format.tei.DictionaryWarnings.Guess;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;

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

  /**
   * The forms of a dictionary.
   *
   * @param losses what else it has, which a lexicon of those forms lacks, such as "2 senses"
   */
  public record Forms(String file, List<Orth> orths, List<String> losses) {
    /** Only a command that takes the forms for the whole dictionary needs to say this. */
    public void warnOfLosses(Warnings warnings) {
      if (!losses.isEmpty()) {
        warnings.warn(
            new Position(file, 0, 0),
            "only the forms of a dictionary and their grammar are read, so the result lacks "
                + Quantity.all(losses));
      }
    }
  }

  private static final Set<String> MEANINGS = Set.of("def", "cit", "trans");
  private static final Pattern IN_TURNS = Pattern.compile("og+o");

  private final List<Orth> found = new ArrayList<>();
  private final DictionaryWarnings amiss = new DictionaryWarnings();

  /** Each lemma, once for each entry or homograph that has it. */
  private final Multiset<String> words = HashMultiset.create();

  private long senses;
  private long ids;

  private DictionaryReader() {}

  /**
   * Tells whether a document has the entries of a dictionary, or may include them. Bad XML has
   * none.
   *
   * @param unlessFs whether one that has feature structures as entries does not count
   */
  public static boolean isDictionary(Input input, boolean unlessFs, Warnings warnings) {
    try {
      Document document = new Document(input.name(), new CountedText(input.reader(), false), false);
      while (document.next() != null) {
        if (unlessFs && document.hasSeen(Set.of("orth"))) {
          warnings.warn(
              new Position(input.name(), 0, 0),
              "only the fs elements of this dictionary are read;"
                  + " for its forms, name dictionary as the format to read");
        }
        if (unlessFs || document.hasSeen(ENTRIES)) {
          return !unlessFs;
        }
      }
      return document.hasSeen(ENTRIES) || document.hasSeenIncludes();
    } catch (LexiconException reportedLater) {
      return false;
    }
  }

  public static Forms read(Input input, Warnings warnings) {
    DictionaryReader reader = new DictionaryReader();
    XmlScanner in = new XmlScanner(input.name(), new CountedText(input.reader(), false));
    boolean isEmpty = true;
    for (int event = in.next(); event != XMLStreamConstants.END_DOCUMENT; event = in.next()) {
      if (event == XMLStreamConstants.START_ELEMENT && ENTRIES.contains(TeiNames.kind(in.name()))) {
        isEmpty = false;
        reader.readEntry(element(in));
      } else if (event == XMLStreamConstants.START_ELEMENT && TeiNames.isInclude(in.name())) {
        isEmpty = false;
        reader.amiss.passOverInclude(in.position());
      }
    }
    if (isEmpty) {
      warnings.warn(
          new Position(input.name(), 0, 0),
          "no entries: a dictionary has entry elements in no namespace, or in "
              + TeiNames.NAMESPACE);
    }
    reader.amiss.warn(warnings);
    return new Forms(input.name(), reader.withOneNameEach(), reader.losses());
  }

  private void readEntry(Element written) {
    Element plain = new PlainEntries(amiss).of(written);
    Element entry = HeadwordReferences.filledIn(plain, List.of(), DictionaryReader::headword);
    ids += idsIn(written);
    visit(entry, "", DictionaryGrammar.NONE, List.of());
  }

  private static long idsIn(Element element) {
    long own = element.id() == null && element.attribute("id") == null ? 0 : 1;
    return own + element.elements().stream().mapToLong(DictionaryReader::idsIn).sum();
  }

  private List<Orth> withOneNameEach() {
    Set<String> names = new HashSet<>();
    found.forEach(orth -> names.addAll(orth.grammar.keySet()));
    UnaryOperator<Map<String, List<String>>> renaming = DictionaryGrammar.renaming(names);
    found.replaceAll(
        orth -> new Orth(orth.lemma, orth.form, renaming.apply(orth.grammar), orth.position));
    return found;
  }

  private List<String> losses() {
    List<String> losses = new ArrayList<>();
    if (senses > 0) {
      losses.add(Quantity.of(senses, "sense"));
    }
    if (ids > 0) {
      losses.add(Quantity.of(ids, "id"));
    }
    long joined = words.stream().filter(lemma -> words.count(lemma) > 1).count();
    if (joined > 0) {
      losses.add("the distinction between " + Quantity.of(joined, "homograph"));
    }
    return losses;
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
      if (form.is("orth")) {
        add(form, lemma, grammar);
      } else {
        visit(form, lemma, grammar, List.of());
      }
    }
    if (isWord && found.size() > before) {
      words.add(lemma);
    }
    if (element.is("sense")
        || (isWord && element.elements().stream().anyMatch(one -> MEANINGS.contains(one.kind())))) {
      senses++;
    }
    inner.forEach(child -> visit(child, lemma, grammar, borrows(child) ? forms : List.of()));
    if (found.size() == before && isWord) {
      amiss.passOver("entry", "without a written form", element.position());
    } else if (found.size() == before && element.is("sense") && !grammar.equals(outer)) {
      amiss.passOver("sense", "whose grammar describes no form", element.position());
    }
  }

  /** A related entry, such as "window ~", refers to the headword of the entry around it. */
  private static List<String> headword(Element element) {
    boolean hasOwn = isWord(element) && !isRelated(element) && !borrows(element);
    return hasOwn
        ? firstOrth(forms(element))
            .filter(orth -> !HeadwordReferences.areIn(orth))
            .map(Spellings::ofOrth)
            .orElse(List.of())
        : List.of();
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
        .filter(child -> child.is("form") || child.is("orth"))
        .toList();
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
      amiss.guess(Guess.IN_TURNS, element.position());
    }
  }

  static boolean isInflected(Element form) {
    return Strings.nullToEmpty(form.attribute("type")).matches("infl.*|paradigm");
  }

  private static Stream<Element> orths(Element form) {
    return form.is("orth") ? Stream.of(form) : orths(forms(form));
  }

  /** Returns the spellings in some forms, with the likeliest lemma first. */
  private static Stream<Element> orths(List<Element> forms) {
    return forms.stream()
        .sorted(Comparator.comparingInt(DictionaryReader::distanceFromLemma))
        .flatMap(DictionaryReader::orths);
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

  private static Optional<String> lemma(List<Element> forms) {
    return firstOrth(forms).map(orth -> Spellings.ofOrth(orth).get(0));
  }

  private void add(Element orth, String lemma, DictionaryGrammar grammar) {
    List<String> spellings = Spellings.ofOrth(orth);
    if (spellings.isEmpty()) {
      amiss.passOver("orth element", "without text", orth.position());
      return;
    }
    if (Spellings.isPartial(orth, spellings.get(0), lemma)) {
      amiss.guess(Guess.PARTIAL, orth.position());
    }
    if (spellings.get(0).contains(",")) {
      amiss.guess(Guess.COMMA, orth.position());
    }
    if (Spellings.hasHyphenAtBreak(orth)) {
      amiss.guess(Guess.HYPHEN, orth.position());
    }
    for (Map<String, List<String>> one : grammar.overriddenBy(orth).alternatives()) {
      spellings.forEach(form -> found.add(new Orth(lemma, form, one, orth.position())));
    }
  }
}
