package org.lexfactor.modularize;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.cases.table.Table;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.names.Indexer;
import org.lexfactor.support.names.Names;

/**
 * Numbers the disjuncts of a group so that equal ones get one number: the paper's alternative
 * compactness.
 *
 * <p>Equality ignores the order of terms. A tag or inner group that is confined to one case is
 * known by the exact place of its first use there; any other is known by its name. To call equal
 * disjuncts different only misses a split, so every doubt is settled that way.
 */
final class Alternatives {
  /** The confined names, from any case, whose first uses are at one place. */
  record Namesakes(boolean areTags, Set<String> names, BitSet columns) {}

  private enum Kind {
    TYPE,
    VALUE,
    TAG,
    GROUP,
    FEATURE,
    DISJUNCTION,
    NODE,
    PLACE
  }

  private record Key(Kind kind, Object name, ImmutableIntArray parts) {}

  /** A step on the way to a first use. Few places are ever needed, so they are numbered late. */
  private final class Place {
    final @Nullable Place parent;
    final Object step;
    final int index;
    int number = -1;

    Place(@Nullable Place parent, Object step, int index) {
      this.parent = parent;
      this.step = step;
      this.index = index;
    }

    int number() {
      if (number < 0) {
        number = intern(Kind.PLACE, step, parent == null ? -1 : parent.number(), index);
      }
      return number;
    }
  }

  private static final int NOTHING = -1;

  private final Collector entry;
  private final Group group;
  private final boolean ignoreCase;
  private final Indexer<Key> numbers = new Indexer<>();
  private final Map<String, Integer> typeNumbers = new HashMap<>();
  private final Map<Integer, Namesakes> namesakes = new LinkedHashMap<>();
  private final int[][] columns;

  // About the case that is being numbered.
  private Map<String, Integer> tagUses = Map.of();
  private Map<String, Integer> groupUses = Map.of();
  private Map<String, Integer> tagPlaces = Map.of();
  private Map<String, Integer> groupPlaces = Map.of();
  private int column;

  Alternatives(Collector entry, Group group, boolean ignoreCase) {
    this.entry = entry;
    this.group = group;
    this.ignoreCase = ignoreCase;
    this.columns = new int[group.sites().size()][group.cases()];
    // Plain types need no context, and column by column they are read in the order stored.
    BitSet structured = new BitSet();
    for (int i = 0; i < columns.length; i++) {
      numberTypes(group.sites().get(i), columns[i], structured);
    }
    structured.stream().forEach(this::numberCase);
  }

  /** Returns a row for each case and a column for each disjunction. */
  Table table() {
    return new Table(columns);
  }

  Collection<Namesakes> namesakes() {
    return namesakes.values();
  }

  static @Nullable Type onlyType(Node node) {
    return node.terms().size() == 1 && node.terms().get(0) instanceof Type type ? type : null;
  }

  private void numberTypes(Site site, int[] cells, BitSet structured) {
    for (int row = 0; row < cells.length; row++) {
      Node disjunct = site.disjunct(row);
      Type type = onlyType(disjunct);
      Integer known = type == null ? null : typeNumbers.get(type.name());
      if (known != null) {
        cells[row] = known;
      } else if (type != null) {
        cells[row] = number(disjunct, new Place(null, Kind.NODE, 0));
        typeNumbers.put(type.name(), cells[row]);
      } else {
        structured.set(row);
      }
    }
  }

  private void numberCase(int row) {
    tagUses = new HashMap<>();
    groupUses = new HashMap<>();
    tagPlaces = new HashMap<>();
    groupPlaces = new HashMap<>();
    for (Site site : group.sites()) {
      Nodes.forEachTerm(site.disjunct(row), this::countUse);
    }
    for (column = 0; column < columns.length; column++) {
      Node disjunct = group.sites().get(column).disjunct(row);
      if (onlyType(disjunct) == null) {
        columns[column][row] = number(disjunct, new Place(null, Kind.NODE, column));
      }
    }
  }

  private void countUse(Term term) {
    if (term instanceof Tag tag) {
      tagUses.merge(tag.name(), 1, Integer::sum);
    } else if (term instanceof Disjunction disjunction && disjunction.group() != null) {
      groupUses.merge(disjunction.group(), 1, Integer::sum);
    }
  }

  private int number(Node node, Place place) {
    int[] parts = new int[node.terms().size()];
    int count = 0;
    int tags = 0;
    List<Feature> features = new ArrayList<>(0);
    List<Disjunction> disjunctions = new ArrayList<>(0);
    for (Term term : node.terms()) {
      int part = NOTHING;
      if (term instanceof Feature feature) {
        features.add(feature);
      } else if (term instanceof Disjunction disjunction) {
        disjunctions.add(disjunction);
      } else if (term instanceof Tag tag) {
        part =
            entry.tagUses(tag.name()) == 1
                ? NOTHING
                : number(tag, new Place(place, Kind.TAG, tags++));
      } else if (term instanceof Type type) {
        String name = Names.key(type.name(), ignoreCase);
        part = name.equals(Names.TOP) ? NOTHING : intern(Kind.TYPE, name);
      } else {
        part = intern(Kind.VALUE, term);
      }
      if (part != NOTHING) {
        parts[count++] = part;
      }
    }
    features.sort(Comparator.comparing(feature -> Names.key(feature.name(), ignoreCase)));
    Place previous = place;
    for (Feature feature : features) {
      String name = Names.key(feature.name(), ignoreCase);
      // A feature may be written twice, and its values are two places.
      boolean again = previous != place && previous.step.equals(name);
      previous = new Place(place, name, again ? previous.index + 1 : 0);
      parts[count++] = intern(Kind.FEATURE, name, number(feature.value(), previous));
    }
    for (int i = 0; i < disjunctions.size(); i++) {
      parts[count++] = number(disjunctions.get(i), new Place(place, Kind.DISJUNCTION, i));
    }
    Arrays.sort(parts, 0, count);
    return intern(Kind.NODE, "", Arrays.copyOf(parts, count));
  }

  private int number(Tag tag, Place place) {
    String name = tag.name();
    return entry.tagUses(name) == tagUses.getOrDefault(name, 0)
        ? confined(name, true, place)
        : intern(Kind.TAG, name);
  }

  private int number(Disjunction disjunction, Place place) {
    String name = disjunction.group();
    int length = disjunction.disjuncts().size();
    int[] parts = new int[length + 1];
    if (name == null || entry.groupUses(name) == 1) {
      parts[length] = NOTHING;
    } else if (entry.groupUses(name) == groupUses.getOrDefault(name, 0)) {
      // Namesakes may come to share a name, so they must be equally long.
      parts[length] = confined(name, false, new Place(place, Kind.GROUP, length));
    } else {
      parts[length] = intern(Kind.GROUP, name);
    }
    for (int i = 0; i < length; i++) {
      parts[i] = number(disjunction.disjuncts().get(i), new Place(place, Kind.NODE, i));
    }
    return intern(Kind.DISJUNCTION, "", parts);
  }

  private int confined(String name, boolean isTag, Place place) {
    int first = (isTag ? tagPlaces : groupPlaces).computeIfAbsent(name, unseen -> place.number());
    Namesakes others =
        namesakes.computeIfAbsent(
            first, unseen -> new Namesakes(isTag, new LinkedHashSet<>(), new BitSet()));
    others.names.add(name);
    others.columns.set(column);
    return first;
  }

  private int intern(Kind kind, Object name, int... parts) {
    return numbers.indexOf(new Key(kind, name, ImmutableIntArray.copyOf(parts)));
  }
}
