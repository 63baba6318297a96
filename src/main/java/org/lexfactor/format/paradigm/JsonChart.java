package org.lexfactor.format.paradigm;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lexfactor.model.InflectionClass;
import org.lexfactor.model.Paradigm;
import org.lexfactor.support.names.Indexer;
import org.lexfactor.support.names.Names;

/** Writes paradigms for a program, with a line of text for each class. */
public final class JsonChart {
  private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

  private JsonChart() {}

  public static String of(ChartedGrammar charts) {
    return lines(
        Lists.transform(charts.classes(), JsonChart::fields),
        ",\"leftOut\":" + GSON.toJson(charts.leftOut().keySet()));
  }

  public static String ofClasses(List<InflectionClass> classes) {
    return lines(Lists.transform(classes, JsonChart::fields), "");
  }

  private static String lines(List<Map<String, Object>> classes, String more) {
    return classes.stream()
        .map(fields -> "\n" + GSON.toJson(fields))
        .collect(Collectors.joining(",", "{\"classes\":[", "\n]" + more + "}\n"));
  }

  private static Map<String, Object> fields(Charted charted) {
    Paradigm paradigm = charted.paradigm();
    List<Paradigm.Slot> slots = paradigm.slots();
    return ImmutableMap.of(
        "entries", paradigm.entries(),
        "stem", paradigm.stem(),
        "cells", paradigm.cells(),
        "slots", Lists.transform(slots, Paradigm.Slot::rules),
        "sides", Lists.transform(slots, slot -> Names.fold(slot.side().name())),
        "choices",
            Lists.transform(slots, slot -> Lists.transform(slot.choices(), JsonChart::fields)),
        "groups", Lists.transform(paradigm.groups(), group -> fields(group, slots)),
        "setAside", charted.setAside().rules());
  }

  private static Map<String, Object> fields(InflectionClass type) {
    return ImmutableMap.of(
        "entries", Lists.transform(type.members(), InflectionClass.Member::entry),
        "stem", String.join("…", type.members().get(0).stem()),
        "cells", type.cells().size(),
        "groups", Lists.transform(type.groups(), group -> fields(group, List.of())),
        "partOfSpeech", type.partOfSpeech(),
        "stems", Lists.transform(type.members(), InflectionClass.Member::stem),
        "grid", Lists.transform(type.cells(), JsonChart::fields));
  }

  private static Map<String, Object> fields(InflectionClass.Cell cell) {
    return ImmutableMap.of(
        "tag", cell.tag(),
        "features", cell.features(),
        "affixes", Lists.transform(cell.affixes(), InflectionClass.Affixes::parts));
  }

  private static Map<String, Object> fields(Paradigm.Choice choice) {
    return ImmutableMap.of("rules", choice.rules(), "affix", choice.affix());
  }

  private static Map<String, Object> fields(Paradigm.Group group, List<Paradigm.Slot> slots) {
    List<Indexer<Paradigm.Choice>> numbers =
        group.slots().stream().map(slot -> numbered(slots.get(slot).choices())).toList();
    return ImmutableMap.of(
        "slots", group.slots(),
        "paths", group.paths(),
        "cases", group.cases(),
        "lines", Lists.transform(group.lines(), line -> fields(line, numbers)));
  }

  private static Map<String, Object> fields(
      Paradigm.Line line, List<Indexer<Paradigm.Choice>> numbers) {
    List<List<Integer>> choices = new ArrayList<>();
    for (int i = 0; i < numbers.size(); i++) {
      choices.add(line.choices().get(i).stream().map(numbers.get(i)::indexOf).toList());
    }
    return ImmutableMap.of("choices", choices, "values", line.values());
  }

  private static Indexer<Paradigm.Choice> numbered(List<Paradigm.Choice> choices) {
    Indexer<Paradigm.Choice> numbers = new Indexer<>();
    choices.forEach(numbers::indexOf);
    return numbers;
  }
}
