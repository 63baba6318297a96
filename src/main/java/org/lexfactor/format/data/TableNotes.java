package org.lexfactor.format.data;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Enums;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.format.Statement;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Escapes;
import org.lexfactor.support.names.Names;

/**
 * How a table spelled what its entries do not show: each tag, and each lemma that had to be
 * renamed. A packed table keeps that in its notes, so that it can be written back:
 *
 * <pre>
 * tag unimorph N;ACC;SG CASE=acc NUMBER=sg POS=n
 * order unimorph POS CASE NUMBER
 * column GLOSS
 * lemma Essen~2 Essen
 * row ox oxen ox unimorph PL;N NUMBER=pl POS=n
 * </pre>
 *
 * An {@code order} serves each tag with just those features that has no note of its own: its parts
 * are their values, in capitals. A {@code column} is a feature that is no part of the tags. A
 * {@code row} is one that spells its lemma or its tag otherwise than most do. Once all notes have
 * been added, several threads may ask.
 */
public final class TableNotes {
  /** The lemma and the tag of a row. */
  public record Spelled(String lemma, TagText tag) {}

  /** A form of a lemma, with the {@link #key} of its features. */
  record Place(String lemma, String form, List<String> key) {
    Place {
      lemma = Names.composed(lemma);
    }
  }

  private record Order(TagText.Notation notation, List<String> features) {
    TagText tag(Map<String, Term> values) {
      Map<String, Term> byName = new HashMap<>();
      values.forEach((name, value) -> byName.put(name.toUpperCase(Locale.ROOT), value));
      return notation.join(
          Lists.transform(features, name -> part(requireNonNull(byName.get(name)))));
    }

    @Override
    public String toString() {
      return notation.join(features).text();
    }

    List<String> line() {
      return Stream.concat(Stream.of("order", Names.fold(notation.name())), features.stream())
          .toList();
    }
  }

  private static final Pattern PLACE = Pattern.compile(Tags.PLACE + "(\\d{1,6})");

  final Map<List<String>, TagText> tags = new LinkedHashMap<>();
  final Set<String> columns = new LinkedHashSet<>();
  final Set<String> ofTags = new HashSet<>();
  final Map<String, String> lemmas = new LinkedHashMap<>();
  final SetMultimap<Place, Spelled> rows = LinkedHashMultimap.create();
  private final Map<Set<String>, Order> orders = new LinkedHashMap<>();
  private final Set<String> withRows = new HashSet<>();
  private boolean hasWarned;

  /** Returns what is equal for readings with the same features besides their spelling. */
  public static List<String> key(Map<String, Term> features) {
    List<String> key = new ArrayList<>(features.size());
    features.forEach(
        (name, value) ->
            key.add(
                name.toUpperCase(Locale.ROOT)
                    + "="
                    + (value instanceof Term.Type type
                        ? Names.fold(type.name())
                        : Nodes.spell(List.of(value)))));
    key.sort(null);
    return key;
  }

  /** Reads a note. Where two tables have spelled one tag in two ways, the first holds. */
  public void add(Statement.Note note, Warnings warnings) {
    List<String> words =
        Splitter.on(' ').splitToStream(note.text()).map(Escapes::unescape).toList();
    String kind = words.get(0);
    if (kind.equals("lemma") && words.size() == 3) {
      lemmas.putIfAbsent(words.get(1), words.get(2));
    } else if (kind.equals("column") && words.size() == 2) {
      columns.add(words.get(1));
    } else if (kind.equals("order") && words.size() > 2) {
      List<String> features = words.subList(2, words.size());
      Order order = new Order(tagAt(1, words, note).notation(), features);
      Order first = orders.computeIfAbsent(Set.copyOf(features), unseen -> order);
      warnIfRespelled(order.toString(), first.toString(), note, warnings);
    } else if (kind.equals("row") && words.size() > 4) {
      withRows.add(Names.composed(words.get(1)));
      rows.put(
          new Place(words.get(1), words.get(2), keyFrom(6, words)),
          new Spelled(words.get(3), tagAt(4, words, note)));
    } else if (kind.equals("tag") && words.size() > 1) {
      TagText tag = tagAt(1, words, note);
      List<String> key = keyFrom(3, words);
      key.forEach(feature -> ofTags.add(feature.split("=", 2)[0]));
      TagText first = tags.computeIfAbsent(key, unseen -> tag);
      warnIfRespelled(tag.text(), first.text(), note, warnings);
    } else {
      throw unreadable(note);
    }
  }

  private void warnIfRespelled(String tag, String first, Statement.Note note, Warnings warnings) {
    if (!first.equals(tag) && !hasWarned) {
      hasWarned = true;
      warnings.warn(
          note.position(),
          tag
              + " is spelled "
              + first
              + " in an earlier table; each such tag keeps its first spelling");
    }
  }

  private static List<String> keyFrom(int start, List<String> words) {
    return words.stream().skip(start).sorted().toList();
  }

  private static TagText tagAt(int start, List<String> words, Statement.Note note) {
    return new TagText(
        Enums.getIfPresent(TagText.Notation.class, words.get(start).toUpperCase(Locale.ROOT))
            .toJavaUtil()
            .orElseThrow(() -> unreadable(note)),
        start + 1 < words.size() ? words.get(start + 1) : "");
  }

  private static LexiconException unreadable(Statement.Note note) {
    return new LexiconException(
        note.position(),
        "this comment is meant for lexfactor, but is no tag, order, column, lemma or row as it writes them;"
            + " mend it, or take it out");
  }

  /** Notes how some features spell their tag: by their order, if that is enough. */
  public void addTag(Map<String, Term> features, TagText tag) {
    List<String> names =
        DictionaryRows.grams(tag, features).stream()
            .map(gram -> gram.type().toUpperCase(Locale.ROOT))
            .toList();
    Set<String> all = upperCase(features.keySet());
    Order order = orders.getOrDefault(all, new Order(tag.notation(), names));
    if (!all.isEmpty()
        && all.equals(Set.copyOf(order.features))
        && order.tag(features).equals(tag)) {
      orders.put(all, order);
    } else if (!tag.text().isEmpty()) {
      tags.putIfAbsent(key(features), tag);
    }
  }

  /**
   * Returns the notes that some readings need, with the features of their tags and some columns.
   */
  public TableNotes neededFor(List<Map<String, Term>> readings, Set<String> otherColumns) {
    TableNotes needed = new TableNotes();
    needed.columns.addAll(otherColumns);
    for (Map<String, Term> features : readings) {
      List<String> key = key(features);
      if (tags.containsKey(key)) {
        needed.tags.put(key, tags.get(key));
      } else {
        needed.orders.computeIfAbsent(upperCase(features.keySet()), orders::get);
      }
    }
    return needed;
  }

  /** Notes how one row spells its tag. */
  public void addRow(String lemma, String form, Map<String, Term> features, TagText tag) {
    rows.put(new Place(lemma, form, key(features)), new Spelled(lemma, tag));
  }

  private static Set<String> upperCase(Set<String> features) {
    return features.stream().map(name -> name.toUpperCase(Locale.ROOT)).collect(Collectors.toSet());
  }

  private static String part(Term value) {
    return value instanceof Term.Text ? text(value) : text(value).toUpperCase(Locale.ROOT);
  }

  /** Returns the text of a feature's value, which is a type or a string. */
  public static String text(Term value) {
    return value instanceof Term.Text text ? text.value() : Nodes.spell(List.of(value));
  }

  /** Returns the notes to write, all with one place. */
  public List<Statement.Note> notes(Position position) {
    List<List<String>> lines = new ArrayList<>();
    tags.forEach((key, tag) -> lines.add(line(List.of("tag"), tag, key)));
    orders.values().forEach(order -> lines.add(order.line()));
    columns.forEach(name -> lines.add(List.of("column", name)));
    lemmas.forEach((name, lemma) -> lines.add(List.of("lemma", name, lemma)));
    rows.forEach(
        (place, row) ->
            lines.add(
                line(List.of("row", place.lemma, place.form, row.lemma), row.tag, place.key)));
    return lines.stream().map(words -> note(words, position)).toList();
  }

  private static Statement.Note note(List<String> words, Position position) {
    return new Statement.Note(
        String.join(" ", Lists.transform(words, TableNotes::escaped)).strip(), position);
  }

  private static List<String> line(List<String> start, TagText tag, List<String> key) {
    List<String> spelled = List.of(Names.fold(tag.notation().name()), tag.text());
    return ImmutableList.copyOf(Iterables.concat(start, spelled, key));
  }

  private static String escaped(String word) {
    IntPredicate isPlain =
        c -> !Character.isSpaceChar(c) && !Character.isISOControl(c) && c != 0xFFFE && c != 0xFFFF;
    return Escapes.escape(word, isPlain, isPlain);
  }

  /** Notes the names under which some lemmas are written, in the place of any earlier ones. */
  public void rename(Map<String, String> lemmasByName) {
    lemmas.clear();
    lemmas.putAll(Maps.filterEntries(lemmasByName, one -> !one.getKey().equals(one.getValue())));
  }

  public boolean isEmpty() {
    return tags.isEmpty() && orders.isEmpty() && lemmas.isEmpty() && rows.isEmpty();
  }

  public String lemma(String lexeme) {
    return lemmas.getOrDefault(lexeme, lexeme);
  }

  /** Returns an entry under the name that it has in the table, where case counts. */
  public Entry underLemma(Entry entry) {
    String lemma = lemma(entry.lexeme());
    return (lemma.equals(entry.lexeme()) ? entry : entry.withName(lemma + "__1"))
        .withIgnoresCase(false);
  }

  /** Returns the {@link #key} of each tag, in the order of the table. */
  public Set<List<String>> keys() {
    return Collections.unmodifiableSet(tags.keySet());
  }

  /** Tells whether {@link #rowsOf} ever finds one for a lemma. */
  public boolean hasRows(String lemma) {
    return !withRows.isEmpty() && withRows.contains(Names.composed(lemma));
  }

  /** Leaves out the other columns. One that tags have too goes only if that alone gives a tag. */
  public Map<String, Term> ofTag(Map<String, Term> features) {
    if (columns.isEmpty()) {
      return features;
    }
    Map<String, Term> most = without(otherColumns(), features);
    Map<String, Term> fewest = without(columns, features);
    return !tags.containsKey(key(most)) && tags.containsKey(key(fewest)) ? fewest : most;
  }

  private static Map<String, Term> without(Set<String> names, Map<String, Term> features) {
    return Maps.filterKeys(features, name -> !names.contains(name.toUpperCase(Locale.ROOT)));
  }

  /** Returns the features that are no part of any tag. */
  public Set<String> otherColumns() {
    return Sets.difference(columns, ofTags);
  }

  /** Warns of each column that a packed reading does not tell from a part of its tag. */
  public void warnOfColumns(Warnings warnings) {
    for (String name : Sets.intersection(columns, ofTags)) {
      warnings.warn(
          Position.NONE,
          name
              + " is a column of some rows and a part of the tag in others, so a tag may come back"
              + " with or without it; give the column another name");
    }
  }

  /** Returns the rows that a reading stands for; none if it is spelled as usual. */
  public Set<Spelled> rowsOf(String lemma, String form, Map<String, Term> features) {
    return Collections.unmodifiableSet(rows.get(new Place(lemma, form, key(ofTag(features)))));
  }

  /**
   * Returns the tag for some features. Without a note, it has their values in their order, with
   * types in capitals, and with one such as {@code T3} in its place.
   */
  public TagText tag(Map<String, Term> all) {
    Map<String, Term> features = ofTag(all);
    TagText noted = tags.get(key(features));
    if (noted != null) {
      return noted;
    }
    Order order = orders.isEmpty() ? null : orders.get(upperCase(features.keySet()));
    if (order != null && order.features.size() == features.size()) {
      return order.tag(features);
    }
    List<String> before = new ArrayList<>();
    List<String> parts = new ArrayList<>();
    SortedMap<Integer, String> placed = new TreeMap<>();
    features.forEach(
        (name, value) -> {
          String part = part(value);
          Matcher place = PLACE.matcher(name);
          if (place.matches()) {
            placed.put(Integer.parseInt(place.group(1)), part);
          } else {
            (isBeforeLemma(name) ? before : parts).add(part);
          }
        });
    boolean isAnalysis = parts.isEmpty() && !placed.isEmpty();
    placed.forEach(
        (place, part) -> parts.add(Ints.constrainToRange(place - 1, 0, parts.size()), part));
    parts.addAll(0, before);
    return (isAnalysis ? TagText.Notation.ANALYSES : TagText.Notation.UNIMORPH).join(parts);
  }

  /** Tells whether a feature is named only after its place in a tag. */
  public static boolean isPlace(String feature) {
    return Tags.isPlace(feature) || isBeforeLemma(feature);
  }

  private static boolean isBeforeLemma(String feature) {
    return feature.startsWith(Tags.PLACE_BEFORE)
        && Ints.tryParse(feature.substring(Tags.PLACE_BEFORE.length())) != null;
  }

  /** Counts the parts of a tag that an analyser puts before the lemma. */
  public static int partsBeforeLemma(Set<String> features) {
    return (int) features.stream().filter(TableNotes::isBeforeLemma).count();
  }
}
