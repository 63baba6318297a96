package org.lexfactor.format.data;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** Reads the features out of a tag. A part whose feature is unknown is named by its place. */
final class Tags {
  /** UniMorph has parts such as {@code ERG(3;SG)}. */
  private static final Splitter OUTSIDE_BRACKETS =
      Splitter.onPattern(";(?![^()]*\\))").trimResults().omitEmptyStrings();

  private Tags() {}

  static Data.Tag unimorph(String tag) {
    return parts(
        tag,
        OUTSIDE_BRACKETS,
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
        || OUTSIDE_BRACKETS
            .splitToStream(tag)
            .anyMatch(
                part ->
                    part.matches("[A-Z].*") && UniMorphSchema.dimension(List.of(part)).isPresent());
  }

  static Data.Tag analyser(String tag) {
    return parts(tag, Splitter.on('+').omitEmptyStrings(), Tags::analysersFeature);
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
    return parts(
        tag,
        Splitter.on('|').omitEmptyStrings(),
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

  private static Data.Tag parts(
      String tag, Splitter splitter, BiFunction<String, String, Data.Feature> reader) {
    List<Data.Feature> features = new ArrayList<>();
    splitter
        .split(tag)
        .forEach(part -> features.add(reader.apply(part, "T" + (features.size() + 1))));
    return new Data.Tag(tag, List.copyOf(features));
  }
}
