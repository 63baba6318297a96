package org.lexfactor.morphology.index;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.lexfactor.format.data.TableNotes;
import org.lexfactor.format.data.TagText;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.fs.graph.ShapePool;
import org.lexfactor.fs.readings.Readings;
import org.lexfactor.fs.types.Hierarchy;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.grammar.OrthPath;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Text;
import org.lexfactor.nodes.Holes;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/** Lists the readings of structures, with their spellings and tags. Several threads may use it. */
final class CellFinder {
  /** A reading, with the place of its tag among those of the table that was packed. */
  private record Listed(Graph reading, List<Term> words, Map<String, Term> features, int rank) {}

  private final Typing typing;
  private final long maxReadings;
  private final TableNotes notes;
  private final Map<List<String>, Integer> tagOrder = new HashMap<>();

  /** The path itself, and the list below it, where it leads to a difference list. */
  private final List<OrthPath> paths = new ArrayList<>();

  /** The feature {@code FORM} if the spelling is there, as in a table; else -1. */
  private final int form;

  /** The warnings that nobody has fetched yet, by the number of their structure. */
  private final NavigableMap<Integer, List<Consumer<Warnings>>> remarks =
      new ConcurrentSkipListMap<>();

  private final Set<Integer> remarked = ConcurrentHashMap.newKeySet();

  CellFinder(
      Typing typing, ListTypes lists, List<String> orthPath, TableNotes notes, long maxReadings) {
    this.typing = typing;
    this.notes = notes;
    this.maxReadings = maxReadings;
    notes.keys().forEach(key -> tagOrder.put(key, tagOrder.size()));
    Signature signature = typing.signature();
    paths.add(new OrthPath(orthPath, signature, lists));
    if (!(signature instanceof Hierarchy hierarchy) || hierarchy.hasFeature(lists.front())) {
      List<String> below =
          ImmutableList.<String>builder().addAll(orthPath).add(lists.front()).build();
      paths.add(new OrthPath(below, signature, lists));
    }
    boolean isTable = orthPath.size() == 1 && Names.same(orthPath.get(0), SpellingPath.FORM, true);
    form = isTable ? signature.feature(orthPath.get(0)) : -1;
  }

  List<String> orthPath() {
    return paths.get(0).names();
  }

  boolean hasTags() {
    return form >= 0;
  }

  Cells cells(Structure structure) {
    List<Consumer<Warnings>> own = new ArrayList<>();
    Warnings later =
        (place, message, remedies) ->
            own.add(to -> to.about(Topic.LOST_READINGS).warn(place, message, remedies));
    ShapePool shapes = new ShapePool();
    Set<Graph> readings = new LinkedHashSet<>();
    boolean comparesStrings =
        new Readings(typing, maxReadings, later)
            .forEach(
                structure.first,
                reading ->
                    readings.add(new Graph(shapes.intern(reading.shape()), reading.atoms())));
    List<Listed> spelled =
        readings.stream()
            .map(this::listed)
            .filter(one -> !one.words.isEmpty())
            .sorted(Comparator.comparingInt(Listed::rank))
            .toList();
    if (spelled.size() < readings.size()) {
      own.add(unspelled(structure.first, readings.size() - spelled.size()));
    }
    // With strings that are compared, each member is listed by itself, and has the warnings.
    boolean isShared = comparesStrings && hasHoles(structure.first.root());
    if (!own.isEmpty() && !isShared && remarked.add(structure.number)) {
      remarks.put(structure.number, own);
    }
    List<Cells.Cell> cells = new ArrayList<>(spelled.size());
    for (Listed one : spelled) {
      boolean varies = one.features.values().stream().anyMatch(value -> Holes.number(value) >= 0);
      cells.add(
          new Cells.Cell(
              cells.size(),
              one.reading,
              one.words,
              Holes.number(one.words.get(0)),
              varies ? null : tag(one.features)));
    }
    return new Cells(cells, isShared);
  }

  private static boolean hasHoles(Node root) {
    return Nodes.all(Text.class, root).stream().anyMatch(string -> Holes.number(string) >= 0);
  }

  private Consumer<Warnings> unspelled(Entry entry, int count) {
    String problem =
        entry.name()
            + " has no spelling at "
            + Names.path(orthPath())
            + " in "
            + Quantity.of(count, "reading")
            + "; those give no form, here and in each entry like it";
    return warnings -> warnings.about(Topic.UNSPELLED_ENTRIES).warn(entry.position(), problem);
  }

  private List<Term> words(Graph reading) {
    List<Term> words = paths.get(0).find(reading).strings();
    return words.isEmpty() ? paths.get(paths.size() - 1).find(reading).strings() : words;
  }

  private Listed listed(Graph reading) {
    Map<String, Term> features = features(reading);
    int rank = tagOrder.getOrDefault(TableNotes.key(notes.ofTag(features)), tagOrder.size());
    return new Listed(reading, words(reading), features, rank);
  }

  /** Returns what a tag is made of: the types and strings beside the spelling, in a table. */
  Map<String, Term> features(Graph reading) {
    Map<String, Term> features = new LinkedHashMap<>();
    Shape shape = reading.shape();
    for (int arc = shape.firstArc(0); hasTags() && arc < shape.endArc(0); arc++) {
      List<Term> value = reading.label(shape.target(arc), typing.signature());
      if (shape.feature(arc) != form && value.size() == 1) {
        features.put(typing.signature().featureName(shape.feature(arc)), value.get(0));
      }
    }
    return features;
  }

  TagText tag(Map<String, Term> features) {
    return hasTags() ? notes.tag(features) : TagText.NONE;
  }

  /** Warns, once, of the readings that were lost in the structures that have been listed so far. */
  void warn(Warnings warnings) {
    for (var next = remarks.pollFirstEntry(); next != null; next = remarks.pollFirstEntry()) {
      next.getValue().forEach(remark -> remark.accept(warnings));
    }
  }
}
