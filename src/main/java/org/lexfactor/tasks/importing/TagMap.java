package org.lexfactor.tasks.importing;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lexfactor.format.Input;
import org.lexfactor.format.Statement;
import org.lexfactor.format.tdl.TdlReader;
import org.lexfactor.fs.readings.Readings;
import org.lexfactor.fs.unify.Clash;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/** A user's map: a description in TDL for each value of a table's tags. */
final class TagMap {
  private final String file;

  /** By name in lower case. A table may have both Pl and PL, so a name may have two spellings. */
  private final ListMultimap<String, Entry> definitions =
      MultimapBuilder.linkedHashKeys().arrayListValues(1).build();

  /** Reads a map, and refuses a description that nothing in the grammar can meet. */
  TagMap(Input input, TypeConstraints types, long maxReadings, Warnings warnings) {
    file = input.name();
    Readings readings = new Readings(types, maxReadings, Warnings.IGNORE);
    for (Entry definition : read(input, types.lists())) {
      add(definition.withName(Names.composed(definition.name())));
      warnOfQuotedParameters(definition, warnings);
      // A row may have the lemma as its form.
      Node node = Description.of(List.of(definition)).filled("$form", "$form", types.lists());
      check(definition.withRoot(node), readings);
    }
  }

  private static List<Entry> read(Input input, ListTypes lists) {
    TdlReader reader = new TdlReader(input, lists);
    reader.defineParameters(Description.PARAMETERS);
    List<Entry> all = new ArrayList<>();
    try {
      for (Statement next = reader.next(); next != null; next = reader.next()) {
        next.refuseIfOnlyTdl(
            (place, what) ->
                new LexiconException(
                    place, "a map has only definitions and classes, and this is " + what));
        if (next instanceof Statement.Definition definition) {
          all.add(definition.entry());
        }
      }
    } catch (LexiconException e) {
      throw e.remedies().contains(Remedy.NAME_ENCODING)
          ? new LexiconException(e.position(), e.problem() + "; save the map as UTF-8")
          : e;
    }
    return all;
  }

  private static void warnOfQuotedParameters(Entry definition, Warnings warnings) {
    for (String parameter : Description.PARAMETERS.keySet()) {
      if (Nodes.strings(definition.root()).stream()
          .anyMatch(text -> Names.fold(text).contains(parameter))) {
        warnings.warn(
            definition.position(),
            "within quotes, %1$s is only text; write it outside them, as in \"_\" + %1$s + \"_rel\""
                .formatted(parameter));
      }
    }
  }

  private void add(Entry definition) {
    if (!definition.affix().isEmpty()) {
      throw new LexiconException(
          definition.position(),
          "a description cannot have an affix, since the rows have whole forms");
    }
    for (Entry earlier : definitions.get(Names.fold(definition.name()))) {
      if (earlier.name().equals(definition.name())) {
        throw new LexiconException(
            definition.position(),
            definition.name() + " is described twice, first at " + earlier.position());
      }
    }
    definitions.put(Names.fold(definition.name()), definition);
  }

  private static void check(Entry definition, Readings readings) {
    Readings.Instance instance = readings.ofInstance(definition);
    Clash clash = instance.clash();
    // Whether two strings clash depends on the row.
    if (instance.readings().isEmpty() && (clash == null || !clash.isOfStrings())) {
      throw new LexiconException(
          definition.position(),
          "nothing can unify with the description of " + definition.name() + ": " + clash);
    }
  }

  private Optional<Entry> find(TagValue value) {
    return named(value.qualified(), value).or(() -> named(value.value(), value));
  }

  private Optional<Entry> named(String name, TagValue value) {
    List<Entry> all = definitions.get(Names.fold(Names.composed(name)));
    List<Entry> exact =
        all.stream().filter(one -> all.size() == 1 || one.name().endsWith(value.value())).toList();
    if (all.size() > 1 && (exact.size() != 1 || !value.isString())) {
      throw new LexiconException(
          all.get(1).position(),
          all.get(1).name() + " is described twice, first at " + all.get(0).position());
    }
    return exact.stream().findFirst();
  }

  /** Returns the description for each tag of a table, and refuses a value that has none. */
  Map<TableRows.Tag, Description> describe(TableRows table, Warnings warnings) {
    Set<String> columns = describedColumns(table, warnings);
    Function<TableRows.Tag, List<TagValue>> values =
        tag ->
            Stream.concat(
                    tag.values().stream(),
                    tag.columns().stream().filter(one -> columns.contains(one.feature())))
                .toList();
    Map<TagValue, TableRows.Use> uses = table.uses(values);
    warnOfUnknownFeatures(uses.keySet(), warnings);
    refuseIfAny(Maps.filterKeys(uses, value -> find(value).isEmpty()), uses.keySet());
    Map<List<TagValue>, Description> known = new HashMap<>();
    return Maps.toMap(
        table.tags().keySet(), tag -> known.computeIfAbsent(values.apply(tag), this::conjoined));
  }

  private Description conjoined(List<TagValue> values) {
    Stream<Entry> own = values.stream().map(value -> find(value).orElseThrow());
    return Description.of(
        Stream.concat(definitions.get(Names.TOP).stream(), own).distinct().toList());
  }

  /** A column beside the tags, such as a gloss or a frequency, counts if the map speaks of it. */
  private Set<String> describedColumns(TableRows table, Warnings warnings) {
    SetMultimap<String, String> featuresOfValues = HashMultimap.create();
    table
        .uses(TableRows.Tag::values)
        .keySet()
        .forEach(one -> featuresOfValues.put(one.value(), one.feature()));
    Set<String> described = new HashSet<>();
    Set<String> all = new LinkedHashSet<>();
    for (TagValue value : table.uses(TableRows.Tag::columns).keySet()) {
      all.add(value.feature());
      // A frequency of 3 is no third person.
      Set<String> features = featuresOfValues.get(value.value());
      boolean isOfOthers = !features.isEmpty() && !features.contains(value.feature());
      if (definitions.containsKey(Names.fold(value.qualified()))
          || (definitions.containsKey(Names.fold(value.value())) && !isOfOthers)) {
        described.add(value.feature());
      }
    }
    for (String column : Sets.difference(all, described)) {
      warnings.warn(
          new Position(file, 0, 0),
          "the column " + column + " is not imported, since the map describes none of its values");
    }
    return described;
  }

  /** A slip such as numbr_pl would let the description of pl take its place in silence. */
  private void warnOfUnknownFeatures(Set<TagValue> values, Warnings warnings) {
    Set<String> known = new HashSet<>();
    values.forEach(
        value -> known.addAll(List.of(Names.fold(value.value()), Names.fold(value.qualified()))));
    for (Entry unused : definitions.values()) {
      String name = Names.fold(unused.name());
      String end = name.substring(CharMatcher.anyOf("_-").lastIndexIn(name) + 1);
      if (!known.contains(name) && known.contains(end)) {
        List<String> near =
            values.stream()
                .filter(one -> Names.same(one.value(), end, true))
                .map(TagValue::qualified)
                .toList();
        warnings.warn(
            unused.position(),
            unused.name() + " describes no row; the rows have " + Quantity.all(near));
      }
    }
  }

  private void refuseIfAny(Map<TagValue, TableRows.Use> missing, Set<TagValue> all) {
    Map<String, TableRows.Use> byName = new LinkedHashMap<>();
    Function<TagValue, String> naming = MapDraft.naming(all);
    missing.forEach((value, use) -> byName.merge(naming.apply(value), use, TableRows.Use::plus));
    if (!byName.isEmpty()) {
      List<String> counted =
          byName.entrySet().stream()
              .map(one -> one.getKey() + " (" + Quantity.of(one.getValue().rows(), "row") + ")")
              .toList();
      throw new LexiconException(
          new Position(file, 0, 0),
          "no description for "
              + Quantity.all(counted)
              + "; add a line for each, such as \""
              + byName.keySet().iterator().next()
              + " := [ ].\" for a value that says nothing",
          Remedy.CHOOSE_ROWS);
    }
  }
}
