package org.lexfactor.format.tei;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lexfactor.support.diagnostics.Quantity;

/**
 * The texts that an element of a dictionary stands for: several, where its markup gives a choice.
 */
final class Spellings {
  private static final int MOST = 1_000;

  private static final Set<String> NOT_SPELLING =
      Set.of(
          "note",
          "del",
          "surplus",
          "usg",
          "lbl",
          "pron",
          "hyph",
          "syll",
          "stress",
          "lang",
          "bibl",
          "xr",
          "cit",
          "def",
          "gloss",
          "fw",
          "metamark",
          "wit",
          "witDetail");
  private static final Set<String> CHOICES = Set.of("choice", "app", "rdgGrp");
  private static final Set<String> REPLACED = Set.of("sic", "orig", "abbr", "am");
  private static final Set<String> BREAKS = Set.of("lb", "pb", "cb", "gb");
  private static final CharMatcher DASH = CharMatcher.anyOf("-‐‑‒–—");
  private static final CharMatcher TILDE = CharMatcher.anyOf("~⁓∼～");

  // XML allows neither of these characters, so they can stand for breaks until the text is whole.
  private static final String JOINS = "\uFFFE";
  private static final String PARTS = "\uFFFF";
  private static final Pattern HYPHEN_AT_BREAK = Pattern.compile("[-‐] ?[\uFFFE\uFFFF]");
  private static final Pattern IN_WORD =
      Pattern.compile("[\u00AD¬] ?[\uFFFE\uFFFF] ?|(?<=[-‐]) ?\uFFFF ?| ?\uFFFE ?");

  private Spellings() {}

  /** Returns the words of an {@code orth}, which its attributes may give in full. */
  static List<String> ofOrth(Element orth) {
    List<String> given = givenInFull(orth);
    List<String> words = given.isEmpty() ? of(orth) : given;
    return words.isEmpty() ? plain(Stream.ofNullable(orth.attribute("value"))) : words;
  }

  /** Returns what the attributes make of a text such as "-y" or "thyr(é)ostimuline". */
  private static List<String> givenInFull(Element orth) {
    if (orth.attributes().isEmpty()) {
      return List.of();
    }
    return Stream.of(
            Stream.ofNullable(orth.attribute("expand")),
            Splitter.on(',').splitToStream(Strings.nullToEmpty(orth.attribute("split"))),
            Stream.ofNullable(isPart(orth) ? orth.attribute("norm") : null))
        .map(Spellings::plain)
        .filter(words -> !words.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static boolean isPart(Element orth) {
    String extent = orth.attribute("extent");
    return extent != null && !extent.equals("full");
  }

  /** The plural "-y" of "abeceda" is only an ending, but the lemma "-ness" is whole. */
  static boolean isPartial(Element orth, String form, String lemma) {
    if (!givenInFull(orth).isEmpty()) {
      return false;
    }
    return (isPart(orth) && !form.equals(lemma))
        || (DASH.indexIn(form) == 0 && DASH.indexIn(lemma) != 0)
        || (endsInDash(form) && !endsInDash(lemma))
        || TILDE.matchesAnyOf(form)
        || HeadwordReferences.areIn(orth)
        || lacksLetters(orth);
  }

  private static boolean endsInDash(String text) {
    return DASH.trimTrailingFrom(text).length() < text.length();
  }

  /** An empty {@code g} stands for a letter that only the header describes. */
  private static boolean lacksLetters(Element element) {
    return element.is("gap")
        || (element.is("g") && !element.hasText())
        || element.elements().stream().anyMatch(Spellings::lacksLetters);
  }

  /** Returns the texts in an element, as they are meant to be read. None is empty. */
  static List<String> of(Element element) {
    // Nearly all have only text, and a dictionary asks for each several times.
    if (element.children().size() == 1
        && element.children().get(0) instanceof Markup.Characters only) {
      String text = spaced(only.text());
      return text.isEmpty() ? List.of() : List.of(text);
    }
    return plain(written(element).stream());
  }

  /** No markup says whether the hyphen in "Kin-" at the end of a line belongs to the word. */
  static boolean hasHyphenAtBreak(Element orth) {
    return !orth.elements().isEmpty()
        && written(orth).stream().anyMatch(text -> HYPHEN_AT_BREAK.matcher(spaced(text)).find());
  }

  private static List<String> plain(Stream<String> texts) {
    return texts
        .map(text -> spaced(IN_WORD.matcher(spaced(text)).replaceAll("").replace(PARTS, " ")))
        .filter(text -> !text.isEmpty())
        .distinct()
        .toList();
  }

  private static String spaced(String text) {
    return CharMatcher.whitespace().trimAndCollapseFrom(text, ' ');
  }

  static boolean isChoice(Element element) {
    return CHOICES.contains(element.kind());
  }

  /** Returns the alternatives of a choice. An error or an abbreviation gives way to its mending. */
  static List<Element> alternatives(Element choice) {
    List<Element> all =
        choice.elements().stream().filter(child -> !NOT_SPELLING.contains(child.kind())).toList();
    List<Element> mended = all.stream().filter(one -> !REPLACED.contains(one.kind())).toList();
    return mended.isEmpty() ? all : mended;
  }

  private static boolean isSpelling(Element element) {
    return !NOT_SPELLING.contains(element.kind()) && !DictionaryGrammar.isGrammar(element);
  }

  private static List<String> written(Element element) {
    if (isChoice(element) && !alternatives(element).isEmpty()) {
      List<String> all = new ArrayList<>();
      alternatives(element).forEach(one -> all.addAll(written(one)));
      refuseIfTooMany(all.size(), element);
      return all;
    }
    List<List<String>> stretches = new ArrayList<>();
    long ways = 1;
    for (Markup child : element.children()) {
      stretches.add(stretch(child));
      ways *= stretches.get(stretches.size() - 1).size();
      refuseIfTooMany(ways, element);
    }
    return Lists.cartesianProduct(stretches).stream().map(one -> String.join("", one)).toList();
  }

  private static List<String> stretch(Markup markup) {
    if (markup instanceof Markup.Characters characters) {
      return List.of(characters.text());
    }
    if (!(markup instanceof Element inner) || !isSpelling(inner)) {
      return List.of("");
    }
    if ("no".equals(inner.attribute("break"))) {
      return List.of(JOINS);
    }
    if (BREAKS.contains(inner.kind())) {
      return List.of(PARTS);
    }
    boolean isOptional = Strings.nullToEmpty(inner.attribute("opt")).matches("true|1");
    return isOptional
        ? Stream.concat(written(inner).stream(), Stream.of("")).toList()
        : written(inner);
  }

  private static void refuseIfTooMany(long ways, Element place) {
    if (ways > MOST) {
      throw place.error("its choices combine in more ways than the limit of " + Quantity.of(MOST));
    }
  }
}
