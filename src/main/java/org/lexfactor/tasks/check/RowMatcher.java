package org.lexfactor.tasks.check;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.lexfactor.format.data.Data;
import org.lexfactor.format.data.TagSpellings;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.types.Hierarchy;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.CheckReport;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.forms.FormSource;

/** Matches a table's row with derivations, by the entry, the rules and the values that it names. */
final class RowMatcher {
  private static final String ENTRY = "entry";
  private static final String RULES = "rules";

  private final FormSource source;

  /** For each column that has been met its path, if it is one. */
  private final Map<String, Optional<FormColumns>> paths = new HashMap<>();

  RowMatcher(FormSource source) {
    this.source = source;
  }

  /**
   * Tells whether a row names anything to be held to. One thread must ask this of each row first.
   */
  boolean concerns(Data.FullForm row) {
    boolean concerns = false;
    for (Map.Entry<String, String> cell : row.columns().entrySet()) {
      boolean counts =
          source.columns().contains(cell.getKey())
              || paths
                  .computeIfAbsent(cell.getKey(), name -> path(name, row.position()))
                  .isPresent();
      concerns |= counts && !cell.getValue().isEmpty();
    }
    return concerns;
  }

  private Optional<FormColumns> path(String column, Position place) {
    if (source.hasFeatures(column)) {
      return Optional.of(new FormColumns(List.of(FeaturePath.parse(column)), source));
    }
    source
        .workers()
        .warn(
            new Position(place.file(), 0, 0),
            "the " + source.kind() + " has no " + column + ", so that column is not checked");
    return Optional.empty();
  }

  /** Returns the name of the entry that a row is about, or nothing. */
  static String entry(Data.FullForm row) {
    return row.columns().getOrDefault(ENTRY, "");
  }

  /** Says why a row does not hold among some entries; nothing if it does. */
  Optional<CheckReport.Problem> problem(
      Data.FullForm row, Mentions.Mention mention, Predicate<Entry> among, Analyser speller) {
    String entry = entry(row);
    String rules = WordKeys.trimmed(row.columns().getOrDefault(RULES, ""));
    // Beside an entry's name, an empty cell is the empty chain.
    boolean namesChain =
        source.columns().contains(RULES)
            && (!rules.isEmpty() || (!entry.isEmpty() && row.columns().containsKey(RULES)));
    Predicate<Entry> named =
        among.and(one -> entry.isEmpty() || Names.same(one.name(), entry, true));
    String form = speller.asKnown(row.form(), row.position());
    Analyser.Found found =
        namesChain
            ? speller.derivations(form, row.position(), named, rules)
            : speller.derivations(form, row.position(), named);
    Optional<List<String>> nearest =
        found.derivations().stream()
            .map(one -> differences(row, one))
            .min(Comparator.comparingInt(List::size));
    if (nearest.filter(List::isEmpty).isPresent()) {
      return Optional.empty();
    }
    if (found.doubt().isPresent()) {
      return found.doubt().map(doubt -> mention.problem(Kind.UNDECIDED, doubt));
    }
    return Optional.of(
        mention.problem(
            Kind.MISSING,
            nearest
                .map(
                    differences ->
                        "the " + source.kind() + " has " + String.join("; ", differences))
                .orElseGet(() -> speller.whatElse(form, row.position()))));
  }

  private List<String> differences(Data.FullForm row, WordForm derivation) {
    List<String> differences = new ArrayList<>();
    String tag = row.tag().text();
    // With a lemma, the tag is checked as a cell.
    if (source.hasTags()
        && row.lemma().isEmpty()
        && !tag.isEmpty()
        && !isSameTag(tag, derivation.label())) {
      differences.add("the tag " + derivation.label() + ", not " + tag);
    }
    row.columns()
        .forEach(
            (column, wanted) ->
                paths
                    .getOrDefault(column, Optional.empty())
                    .map(path -> path.values(derivation).get(0))
                    .filter(value -> !wanted.isEmpty() && !allows(value, wanted))
                    .ifPresent(
                        value ->
                            differences.add(
                                (value.isEmpty() ? "no " + column : column + " " + value)
                                    + ", not "
                                    + wanted)));
    return differences;
  }

  private static boolean isSameTag(String tag, String other) {
    TagSpellings spellings = new TagSpellings();
    return spellings.first(tag).equals(spellings.first(other));
  }

  /**
   * Tells whether a cell fits a value: it is spelled the same, or is a type that unifies, as nom
   * does with non-dat.
   */
  private boolean allows(String value, String cell) {
    return WordKeys.ofTrimmed(value).equals(WordKeys.ofTrimmed(cell))
        || Data.Feature.of("", cell).values().stream()
            .anyMatch(
                wanted ->
                    Splitter.on(" | ")
                        .splitToStream(value)
                        .anyMatch(
                            one -> Names.same(one, wanted, true) || areCompatible(one, wanted)));
  }

  private boolean areCompatible(String type, String other) {
    if (!(source.typing().signature() instanceof Hierarchy hierarchy)) {
      return false;
    }
    int first = hierarchy.find(type);
    int second = hierarchy.find(other);
    return first >= 0 && second >= 0 && hierarchy.meet(first, second) >= 0;
  }
}
