package org.lexfactor.tasks.classes;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.lexfactor.model.Entry;
import org.lexfactor.model.InflectionClass;
import org.lexfactor.model.InflectionClass.Affixes;
import org.lexfactor.model.InflectionClass.Cell;
import org.lexfactor.model.InflectionClass.Member;
import org.lexfactor.support.names.Stems;
import org.lexfactor.tasks.forms.LexiconForms;

/** Sorts the lexemes of a lexicon into inflection classes. */
public final class ClassFinder {
  private static final int BATCH = 32;

  private static final Comparator<Affixes> IN_ORDER =
      Comparator.comparing(
          Affixes::parts, Comparators.lexicographical(Comparator.<String>naturalOrder()));

  /** What the members of a class have in common: the affixes of each cell, by its features. */
  private record Inflection(
      String partOfSpeech, Map<Map<String, String>, SortedSet<Affixes>> cells) {}

  private final Map<Inflection, List<Member>> classes = new LinkedHashMap<>();
  private final Tagset tagset = new Tagset();

  private ClassFinder() {}

  /** Returns the largest first, and those of one size in the order of their first members. */
  public static List<InflectionClass> find(LexemeReader reader) {
    LexiconForms source = reader.source();
    ClassFinder finder = new ClassFinder();
    source.progress().start("sorting", source.entries().size());
    for (List<Entry> batch : Lists.partition(source.entries(), BATCH)) {
      source.workers().submit(() -> finder.prepare(batch, reader));
    }
    source.workers().finish();
    if (!finder.classes.isEmpty()) {
      reader.warn();
    }
    return finder.classes();
  }

  /** Does what can be done on any thread, and returns what must be done in order. */
  private Runnable prepare(List<Entry> batch, LexemeReader reader) {
    List<Runnable> additions =
        batch.stream().flatMap(entry -> reader.read(entry).stream()).map(this::prepare).toList();
    return () -> {
      additions.forEach(Runnable::run);
      batch.forEach(entry -> reader.source().progress().step());
    };
  }

  private Runnable prepare(Lexeme lexeme) {
    List<Lexeme.Row> rows = lexeme.rows();
    Stems.Parts parts = Stems.of(Lists.transform(rows, Lexeme.Row::form));
    Inflection inflection = new Inflection(lexeme.partOfSpeech(), new HashMap<>());
    for (int i = 0; i < rows.size(); i++) {
      inflection
          .cells
          .computeIfAbsent(rows.get(i).features(), first -> new TreeSet<>(IN_ORDER))
          .add(new Affixes(parts.affixes().get(i)));
    }
    return () -> {
      List<Member> members = classes.computeIfAbsent(inflection, first -> new ArrayList<>());
      if (members.isEmpty()) {
        rows.forEach(tagset::add);
      }
      members.add(new Member(lexeme.name(), parts.stem()));
    };
  }

  private List<InflectionClass> classes() {
    // Most classes differ from some other only in their affixes.
    Map<Set<Map<String, String>>, CellSpace> spaces = new HashMap<>();
    List<InflectionClass> all = new ArrayList<>();
    classes.forEach(
        (inflection, members) -> {
          CellSpace space =
              spaces.computeIfAbsent(inflection.cells.keySet(), own -> new CellSpace(own, tagset));
          List<Cell> cells =
              space.cells().stream().map(features -> cell(features, inflection)).toList();
          all.add(
              new InflectionClass(
                  inflection.partOfSpeech, List.copyOf(members), cells, space.groups()));
        });
    all.sort(Comparator.comparingInt(one -> -one.members().size()));
    return List.copyOf(all);
  }

  private Cell cell(Map<String, String> features, Inflection inflection) {
    return new Cell(
        tagset.tag(features),
        features,
        List.copyOf(requireNonNull(inflection.cells.get(features))));
  }
}
