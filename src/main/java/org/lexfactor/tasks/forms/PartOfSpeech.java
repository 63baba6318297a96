package org.lexfactor.tasks.forms;

import com.google.common.base.Splitter;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.lexfactor.support.names.Names;

/**
 * The parts of speech, with the names that dictionaries, tagsets and grammars usually give them. A
 * name that often means something else, as "part" may mean a participle, is left unknown.
 */
public enum PartOfSpeech {
  NOUN(
      "n noun s sb subst substantive substantiv substantif substantivo sustantivo sostantivo nom nomen"
          + " m f nm nf nc nn commonnoun propn propernoun np"),
  VERB("v verb vb vt vi vtr vr verbe verbo verbum vblex vbser vbhaver vbmod vaux aux participle"),
  ADJECTIVE("a adj adjective adjectif adjektiv adjetivo adjectivo aggettivo agg"),
  ADVERB("adv adverb adverbe adverbio advérbio avverbio"),
  PRONOUN("pro pron pronoun prn pronom pronomen pronome pronombre"),
  DETERMINER("det determiner art article"),
  ADPOSITION("adp adposition prep preposition postp postposition po"),
  CONJUNCTION("conj conjunction cconj sconj cnjcoo cnjsub cnjadv cc cs"),
  NUMERAL("num numeral"),
  PARTICLE("particle pcle"),
  INTERJECTION("int intj interj interjection ij");

  private static final Map<String, PartOfSpeech> BY_NAME = new HashMap<>();

  /** What some names mean in a tag. In a dictionary, they may mean more. */
  private static final Map<String, String> IN_TAGS =
      Map.of("pr", "prep", "part", "particle or participle");

  private static final Splitter ALTERNATIVES =
      Splitter.onPattern("[/,;&|]|\\b(?:and|or|und|oder|et|ou|y|o|e|u)\\b")
          .trimResults()
          .omitEmptyStrings();
  private static final Splitter WORDS = Splitter.onPattern("[^\\p{L}\\p{N}]+").omitEmptyStrings();

  static {
    for (PartOfSpeech part : values()) {
      WORDS.split(part.names).forEach(name -> BY_NAME.put(name, part));
    }
  }

  private final String names;

  PartOfSpeech(String names) {
    this.names = names;
  }

  /** Goes by the first word that it knows, as in "transitive verb", "n. f." or "V.PTCP". */
  private static Optional<PartOfSpeech> of(String label) {
    return WORDS.splitToStream(label).map(BY_NAME::get).filter(Objects::nonNull).findFirst();
  }

  /**
   * Takes a head type, such as {@code verb_head} or {@code basic_noun}. In a grammar, {@code subst}
   * is any head with content.
   */
  static Optional<PartOfSpeech> ofType(String type) {
    String name = Names.fold(type).replaceFirst("^basic[-_]|[-_]head$", "");
    return Optional.ofNullable(name.equals("subst") ? null : BY_NAME.get(name));
  }

  static Set<PartOfSpeech> agreeingWithTags(List<String> tags) {
    return agreeingWith(
        tags.stream().map(tag -> IN_TAGS.getOrDefault(Names.fold(tag), tag)).toList());
  }

  /**
   * Returns those that agree with some labels, such as "n, m" or "adj. and n.": all, if none is
   * known.
   */
  public static Set<PartOfSpeech> agreeingWith(List<String> labels) {
    Set<PartOfSpeech> named = EnumSet.noneOf(PartOfSpeech.class);
    for (String label : labels) {
      List<PartOfSpeech> own =
          ALTERNATIVES.splitToStream(Names.fold(label)).flatMap(one -> of(one).stream()).toList();
      named.addAll(own.isEmpty() ? List.of(values()) : own);
    }
    return named.isEmpty() ? EnumSet.allOf(PartOfSpeech.class) : named;
  }
}
