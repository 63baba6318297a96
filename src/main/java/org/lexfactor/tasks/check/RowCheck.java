package org.lexfactor.tasks.check;

import com.google.common.collect.Collections2;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lexfactor.format.data.Data;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.CheckReport;
import org.lexfactor.model.Entry;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.forms.FormSource;

/**
 * Checks the rows of a table that name an entry, rules or values. A row with a lemma and a tag is
 * part of that cell, so a form that the cell's check has reported is not reported again. Any other
 * row is a cell of its own.
 */
final class RowCheck {
  private final RowMatcher matcher;
  private final Set<String> unselected;
  private final Map<List<Object>, List<Data.FullForm>> distinct = new LinkedHashMap<>();

  RowCheck(FormSource source) {
    matcher = new RowMatcher(source);
    unselected = Sets.difference(names(source.withAllEntries().entries()), names(source.entries()));
  }

  private static Set<String> names(List<Entry> entries) {
    return entries.stream().map(entry -> Names.fold(entry.name())).collect(Collectors.toSet());
  }

  /** Takes a good row if it names anything to be held to, and tells whether it does. */
  boolean add(Data.FullForm row) {
    boolean concerns = matcher.concerns(row);
    if (concerns && !unselected.contains(Names.fold(RowMatcher.entry(row)))) {
      distinct
          .computeIfAbsent(
              List.of(key(row), Map.copyOf(row.columns())), first -> new ArrayList<>(1))
          .add(row);
    }
    return concerns;
  }

  boolean isEmpty() {
    return distinct.isEmpty();
  }

  /** Returns the verdict on the cells of lemmas, with that on the rows added. */
  Verdict after(
      Verdict ofCells,
      Function<Data.FullForm, Optional<Lemma>> lemmas,
      Predicate<Lemma> isSelected,
      Analyser speller) {
    Set<List<String>> reported =
        new HashSet<>(
            Lists.transform(ofCells.problems(), one -> key(one.form(), one.lemma(), one.tag())));
    Set<List<String>> failedCells =
        new HashSet<>(Collections2.transform(reported, key -> key.subList(1, key.size())));
    List<List<Data.FullForm>> open =
        distinct.values().stream()
            .filter(alike -> lemmas.apply(alike.get(0)).map(isSelected::test).orElse(true))
            .filter(alike -> isOwnCell(alike.get(0)) || !reported.contains(key(alike.get(0))))
            .toList();
    List<Optional<CheckReport.Problem>> found =
        speller.map("checking", open, alike -> problem(alike, lemmas.apply(alike.get(0)), speller));
    List<Verdict> verdicts = new ArrayList<>(List.of(ofCells));
    for (int i = 0; i < open.size(); i++) {
      Data.FullForm row = open.get(i).get(0);
      List<CheckReport.Problem> problems = found.get(i).stream().toList();
      boolean fails =
          !problems.isEmpty() && (isOwnCell(row) || failedCells.add(key(row).subList(1, 3)));
      verdicts.add(new Verdict(problems, isOwnCell(row) ? 1 : 0, fails ? 1 : 0, List.of()));
    }
    return Verdict.sum(verdicts);
  }

  static boolean isOwnCell(Data.FullForm row) {
    return row.lemma().isEmpty() || row.tag().text().isEmpty();
  }

  private Optional<CheckReport.Problem> problem(
      List<Data.FullForm> alike, Optional<Lemma> lemma, Analyser speller) {
    Data.FullForm row = alike.get(0);
    Mentions.Mention mention =
        new Mentions.Mention(
            row.form(), row.lemma(), row.tag().text(), row.position(), alike.size());
    return matcher.problem(
        row, mention, entry -> lemma.isEmpty() || lemma.get().hasEntry(entry), speller);
  }

  private static List<String> key(Data.FullForm row) {
    return key(row.form(), row.lemma(), row.tag().text());
  }

  private static List<String> key(String form, String lemma, String tag) {
    return List.of(WordKeys.ofTrimmed(form), Names.composed(lemma), tag);
  }
}
