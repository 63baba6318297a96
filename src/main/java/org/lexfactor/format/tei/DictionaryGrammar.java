package org.lexfactor.format.tei;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lexfactor.cases.table.Partition;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.names.Names;

/**
 * The grammatical properties that hold at some place in a dictionary's entry.
 *
 * @param alternatives one of them holds; each has the values of some properties
 */
record DictionaryGrammar(List<Map<String, List<String>>> alternatives) {
  static final DictionaryGrammar NONE = new DictionaryGrammar(List.of(Map.of()));

  static final int MOST_ALTERNATIVES = 1_000;
  private static final Set<String> PROPERTIES =
      Set.of(
          "gram", "pos", "subc", "colloc", "gen", "number", "case", "per", "tns", "mood", "iType");

  /** These types of {@code gram} have the meaning of an element. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "gender", "gen",
          "num", "number",
          "person", "per",
          "tense", "tns",
          "inflectiontype", "itype",
          "partofspeech", "pos",
          "collocate", "colloc",
          "subcategorization", "subc");

  /** Adds what an element's children say, in the place of what was said of the same properties. */
  DictionaryGrammar overriddenBy(Element element) {
    Map<String, List<String>> own = new LinkedHashMap<>();
    List<DictionaryGrammar> groups = new ArrayList<>();
    for (Element child : element.elements()) {
      if (child.is("gramGrp")) {
        groups.add(NONE.overriddenBy(child));
      } else if (isProperty(child, element)) {
        add(
            own,
            child.is("gram")
                ? requireNonNullElse(Strings.emptyToNull(child.attribute("type")), "gram")
                : child.kind(),
            values(child));
      }
    }
    if (element.is("orth")) {
      // Some dictionaries name a principal part only so.
      add(own, "type", List.of(Strings.nullToEmpty(element.attribute("type"))));
    } else if (element.is("gramGrp") && (isBare(element) || element.elements().isEmpty())) {
      add(own, "gram", values(element));
    }
    DictionaryGrammar result = with(new DictionaryGrammar(List.of(own)), element);
    for (DictionaryGrammar group : asFactors(groups)) {
      result = result.with(group, element);
    }
    return result;
  }

  /** Returns the parts of speech that it names; if none, what a group of bare text says. */
  List<String> partsOfSpeech() {
    List<String> named = valuesOf(DictionaryGrammar::isPartOfSpeech);
    return named.isEmpty() ? valuesOf("gram"::equals) : named;
  }

  private List<String> valuesOf(Predicate<String> property) {
    return alternatives.stream()
        .flatMap(one -> Maps.filterKeys(one, property::test).values().stream())
        .flatMap(List::stream)
        .toList();
  }

  static boolean isPartOfSpeech(String property) {
    return meaning(property).equals("pos");
  }

  static boolean isGrammar(Element element) {
    return element.is("gramGrp") || PROPERTIES.contains(element.kind());
  }

  /** TEI's {@code num} is a numeral, but within a group people use it for grammatical number. */
  static boolean isProperty(Element element, Element parent) {
    return PROPERTIES.contains(element.kind()) || (element.is("num") && parent.is("gramGrp"));
  }

  /** Tells whether a group has only text, such as "n. pl.", which is then one property. */
  static boolean isBare(Element group) {
    return group.hasText()
        && group.elements().stream().noneMatch(part -> isGrammar(part) || isProperty(part, group));
  }

  private static List<String> values(Element property) {
    return Stream.of(property.attribute("norm"), property.attribute("value"))
        .map(Strings::nullToEmpty)
        .filter(value -> !value.isBlank())
        .findFirst()
        .map(List::of)
        .orElseGet(() -> Spellings.of(property));
  }

  private static void add(Map<String, List<String>> properties, String name, List<String> values) {
    for (String value : values) {
      String plain = CharMatcher.whitespace().trimAndCollapseFrom(value, ' ');
      if (!plain.isEmpty()) {
        properties.computeIfAbsent(name, first -> new ArrayList<>()).add(plain);
      }
    }
  }

  /**
   * Returns what gives a property one name throughout a file. Where the file has both {@code
   * number} and {@code num}, that is the name of TEI's element.
   */
  static UnaryOperator<Map<String, List<String>>> renaming(Set<String> namesOfFile) {
    Multiset<String> meanings = HashMultiset.create();
    namesOfFile.forEach(name -> meanings.add(meaning(name)));
    return properties -> {
      Map<String, List<String>> renamed = new LinkedHashMap<>();
      properties.forEach(
          (name, values) ->
              add(renamed, meanings.count(meaning(name)) > 1 ? meaning(name) : name, values));
      return renamed;
    };
  }

  /** Groups side by side that speak of the same property are alternatives; the others all hold. */
  private static List<DictionaryGrammar> asFactors(List<DictionaryGrammar> groups) {
    Partition rivals = new Partition(groups.size());
    Map<String, Integer> firstWith = new HashMap<>();
    for (int i = 0; i < groups.size(); i++) {
      for (Map<String, List<String>> alternative : groups.get(i).alternatives) {
        for (String name : alternative.keySet()) {
          rivals.join(i, requireNonNullElse(firstWith.putIfAbsent(meaning(name), i), i));
        }
      }
    }
    return Lists.transform(
        rivals.blocks(groups),
        block ->
            new DictionaryGrammar(
                block.stream().flatMap(group -> group.alternatives.stream()).toList()));
  }

  private DictionaryGrammar with(DictionaryGrammar nearer, Element place) {
    if ((long) alternatives.size() * nearer.alternatives.size() > MOST_ALTERNATIVES) {
      throw place.error(
          "its groups of grammar combine in more ways than the limit of "
              + Quantity.of(MOST_ALTERNATIVES));
    }
    Set<Map<String, List<String>>> combined = new LinkedHashSet<>();
    for (Map<String, List<String>> outer : alternatives) {
      for (Map<String, List<String>> inner : nearer.alternatives) {
        Map<String, List<String>> both = new LinkedHashMap<>(outer);
        inner
            .keySet()
            .forEach(name -> both.keySet().removeIf(other -> meaning(other).equals(meaning(name))));
        both.putAll(inner);
        combined.add(both);
      }
    }
    return new DictionaryGrammar(List.copyOf(combined));
  }

  private static String meaning(String name) {
    return SYNONYMS.getOrDefault(Names.fold(name), Names.fold(name));
  }
}
