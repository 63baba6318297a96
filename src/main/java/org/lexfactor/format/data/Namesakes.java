package org.lexfactor.format.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/**
 * The lemmas and values that look alike in the files of one run. They must be written in one way in
 * all of them, so each file is added before any is asked about.
 */
public final class Namesakes {
  private static final int MOST_NAMED = 5;

  private final Map<List<String>, Set<String>> values = new LinkedHashMap<>();
  private final Map<String, String> firstSpellings = new HashMap<>();
  private final Map<String, List<String>> lemmasByFold = new HashMap<>();
  private final Set<String> familiar = new HashSet<>();
  private final Set<List<String>> valuesWithCase = new HashSet<>();

  /** The lemmas that have been given other names, by those. */
  private final Map<String, String> renamed = new HashMap<>();

  /** Adds a lemma, and returns it as it was first typed. */
  public String addLemma(String lemma) {
    return firstSpellings.computeIfAbsent(
        Names.composed(lemma),
        first -> {
          lemmasByFold.computeIfAbsent(Names.fold(lemma), fold -> new ArrayList<>()).add(lemma);
          return lemma;
        });
  }

  /** Adds a lemma that a packed table has under some name. That name then needs no warning. */
  public void addLemma(String lemma, String name) {
    addLemma(lemma);
    familiar.add(name);
  }

  /** Adds the ways in which one file spells a value. If they are several, case counts. */
  void addValue(String feature, Set<String> spellings) {
    List<String> key = List.of(feature, Names.fold(spellings.iterator().next()));
    values.computeIfAbsent(key, first -> new TreeSet<>()).addAll(spellings);
    if (spellings.size() > 1) {
      valuesWithCase.add(key);
    }
  }

  /** Names the values that differ only in case, and says what is made of them. */
  public void warnOfValues(Position place, Warnings warnings) {
    for (boolean isKept : List.of(true, false)) {
      List<String> alike =
          values.entrySet().stream()
              .filter(
                  value ->
                      value.getValue().size() > 1
                          && valuesWithCase.contains(value.getKey()) == isKept)
              .map(value -> String.join(" and ", value.getValue()))
              .toList();
      if (!alike.isEmpty()) {
        warnings.warn(
            place,
            "values of one feature that differ only in case are "
                + (isKept ? "kept apart, as strings: " : "one value, since no file has both: ")
                + Quantity.some(alike, MOST_NAMED));
      }
    }
  }

  boolean keepsCase(String feature, String value) {
    return valuesWithCase.contains(List.of(feature, Names.fold(value)));
  }

  /** Returns an entry under a name that is its lemma's own even where case is ignored. */
  public Entry namedForTdl(Entry entry, Warnings warnings) {
    String lemma = entry.lexeme();
    String name = nameForTdl(lemma);
    if (name.equals(lemma)) {
      return entry;
    }
    if (renamed.put(name, lemma) == null && !familiar.contains(name)) {
      warnings
          .about(Topic.RENAMED_LEMMAS)
          .warn(
              entry.position(),
              "TDL ignores case, and another lemma is spelled like "
                  + lemma
                  + ", so this one is named "
                  + name);
    }
    return entry.withName(name + entry.name().substring(lemma.length()));
  }

  /** Undoes {@link #namedForTdl}. */
  public String lemmaNamed(String name) {
    return renamed.getOrDefault(name, name);
  }

  /** The lemma with the fewest capitals keeps its name, whatever the order of the rows is. */
  private String nameForTdl(String lemma) {
    String fold = Names.fold(lemma);
    int number = 1;
    for (String other : lemmasByFold.getOrDefault(fold, List.of())) {
      if (other.compareTo(lemma) > 0) {
        do {
          number++;
        } while (lemmasByFold.containsKey(fold + "~" + number));
      }
    }
    return number == 1 ? lemma : lemma + "~" + number;
  }
}
