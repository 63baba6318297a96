package org.lexfactor.format.data;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Reads the features out of a tag. A part whose feature is unknown is named by its place. */
final class Tags {
  static final String PLACE = "T";

  /** Tags before the lemma are counted apart, so that they do not shift the others. */
  static final String PLACE_BEFORE = "PREFIX";

  private Tags() {}

  static Data.Tag unimorph(String tag) {
    return of(
        new TagText(TagText.Notation.UNIMORPH, tag),
        (part, place) -> {
          boolean isBraced =
              part.length() > 2 && part.startsWith("{") && part.indexOf('}') == part.length() - 1;
          Data.Feature feature =
              Data.Feature.of(place, isBraced ? part.substring(1, part.length() - 1) : part);
          return new Data.Feature(
              UniMorphSchema.dimension(feature.values()).orElse(place), feature.values());
        });
  }

  /** Tells whether a tag has several parts in capitals, or a word of the UniMorph schema. */
  static boolean isLikeUniMorph(String tag) {
    return (tag.contains(";") && tag.matches("[^\\s\\p{Ll}]*"))
        || new TagText(TagText.Notation.UNIMORPH, tag)
            .parts().stream()
                .anyMatch(
                    part ->
                        part.matches("[A-Z].*")
                            && UniMorphSchema.dimension(List.of(part)).isPresent());
  }

  private static Data.Tag analyser(String tag) {
    return of(new TagText(TagText.Notation.ANALYSES, tag), Tags::analysersFeature);
  }

  /** Takes the tags on either side of a lemma. */
  static Data.Tag analyser(List<String> before, List<String> after) {
    return new Data.Tag(
        TagText.Notation.ANALYSES.join(ImmutableList.copyOf(Iterables.concat(before, after))),
        ImmutableList.copyOf(
            Iterables.concat(
                features(before, PLACE_BEFORE, Tags::analysersFeature),
                features(after, PLACE, Tags::analysersFeature))));
  }

  /** {@code Nom/Acc} are alternatives, but an analyser may also have one tag {@code Sem/Ani}. */
  private static Data.Feature analysersFeature(String part, String place) {
    Data.Feature split = Data.Feature.of(place, part);
    return part.codePoints().noneMatch(Character::isLowerCase)
            || UniMorphSchema.dimension(split.values()).isPresent()
        ? split
        : new Data.Feature(place, List.of(part));
  }

  /** Reads {@code NOUN|Case=Nom,Acc}. */
  static Data.Tag conllu(String tag) {
    return of(
        new TagText(TagText.Notation.CONLLU, tag),
        (part, place) -> {
          int sign = part.indexOf('=');
          List<String> values =
              Splitter.on(',').omitEmptyStrings().splitToList(part.substring(sign + 1));
          return sign > 0 && !values.isEmpty()
              ? new Data.Feature(part.substring(0, sign), values)
              : new Data.Feature(tag.startsWith(part) ? "UPOS" : place, List.of(part));
        });
  }

  /** Chooses for all the tags of a table the notation that most of them show. */
  static Function<String, Data.Tag> notationOf(List<String> tags) {
    long equations = count(tags, tag -> tag.contains("="));
    long semicolons = count(tags, tag -> tag.contains(";") && !tag.contains("="));
    long pluses = count(tags, tag -> tag.contains("+") && !tag.contains(";") && !tag.contains("="));
    if (equations > Math.max(semicolons, pluses)) {
      return Tags::conllu;
    }
    return pluses > semicolons ? Tags::analyser : Tags::unimorph;
  }

  private static long count(List<String> tags, Predicate<String> test) {
    return tags.stream().filter(test).count();
  }

  static boolean isPlace(String feature) {
    return feature.matches(PLACE + "\\d+");
  }

  private static Data.Tag of(TagText tag, BiFunction<String, String, Data.Feature> reader) {
    return new Data.Tag(tag, features(tag.parts(), PLACE, reader));
  }

  private static List<Data.Feature> features(
      List<String> parts, String place, BiFunction<String, String, Data.Feature> reader) {
    return IntStream.range(0, parts.size())
        .mapToObj(i -> reader.apply(parts.get(i), place + (i + 1)))
        .toList();
  }
}
