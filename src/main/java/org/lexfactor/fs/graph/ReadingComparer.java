package org.lexfactor.fs.graph;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Sets;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.nodes.PathFromRoot;
import org.lexfactor.support.names.Names;

/**
 * Compares readings of two grammars. Their numbers for types and features differ, so it goes by
 * names, without case. Several threads may use it.
 */
public final class ReadingComparer {
  /** The most paths that a difference names. */
  private static final int MOST_PATHS = 3;

  /** A shape by its names: a digest, and the order in which that meets its atoms. */
  private record Outline(HashCode digest, ImmutableIntArray atoms) {}

  private record Place(int old, int other, PathFromRoot path) {}

  private final Side old;
  private final Side other;

  public ReadingComparer(Signature old, Signature other) {
    this.old = new Side(old);
    this.other = new Side(other);
  }

  public boolean same(Graph before, Graph after) {
    Outline a = old.outline(before.shape());
    Outline b = other.outline(after.shape());
    boolean same = a.digest.equals(b.digest);
    for (int i = 0; same && i < a.atoms.length(); i++) {
      same = before.atoms().get(a.atoms.get(i)).equals(after.atoms().get(b.atoms.get(i)));
    }
    return same;
  }

  /** Returns the shortest paths that differ, each as {@code HEAD.CASE: nom → acc}. */
  public String difference(Graph before, Graph after) {
    List<String> found = new ArrayList<>();
    Map<Integer, Place> oldFirst = new HashMap<>();
    Map<Integer, Place> otherFirst = new HashMap<>();
    Queue<Place> open = new ArrayDeque<>(List.of(new Place(0, 0, PathFromRoot.ROOT)));
    while (!open.isEmpty() && found.size() <= MOST_PATHS) {
      Place place = open.remove();
      String was = old.label(before, place.old);
      String is = other.label(after, place.other);
      if (place.old < 0 || place.other < 0) {
        found.add(place.path + ": " + was + " → " + is);
        continue;
      }
      Place a = oldFirst.putIfAbsent(place.old, place);
      Place b = otherFirst.putIfAbsent(place.other, place);
      if (!Objects.equals(a, b)) {
        found.add(place.path + ": " + sharing(a, was) + " → " + sharing(b, is));
      } else if (a == null) {
        if (!Names.same(was, is, !was.startsWith("\""))) {
          found.add(place.path + ": " + was + " → " + is);
        }
        addChildren(
            place,
            old.arcs(before.shape(), place.old),
            other.arcs(after.shape(), place.other),
            open);
      }
    }
    return found.size() > MOST_PATHS
        ? String.join("; ", found.subList(0, MOST_PATHS)) + "; …"
        : String.join("; ", found);
  }

  private static String sharing(@Nullable Place first, String label) {
    return first == null ? label : "shared with " + first.path;
  }

  private static void addChildren(
      Place place, Map<String, Integer> a, Map<String, Integer> b, Queue<Place> open) {
    for (String feature : new TreeSet<>(Sets.union(a.keySet(), b.keySet()))) {
      open.add(
          new Place(
              a.getOrDefault(feature, -1), b.getOrDefault(feature, -1), place.path.then(feature)));
    }
  }

  private static final class Side {
    private final Signature signature;
    private final Cache<Shape, Outline> outlines = CacheBuilder.newBuilder().weakKeys().build();
    private final Map<Integer, String> features = new ConcurrentHashMap<>();
    private final Map<Integer, Long> sorts = new ConcurrentHashMap<>();

    Side(Signature signature) {
      this.signature = signature;
    }

    String label(Graph graph, int node) {
      return node < 0 ? "(absent)" : Nodes.spell(graph.label(node, signature));
    }

    SortedMap<String, Integer> arcs(Shape shape, int node) {
      SortedMap<String, Integer> arcs = new TreeMap<>();
      for (int arc = shape.firstArc(node); arc < shape.endArc(node); arc++) {
        String name =
            features.computeIfAbsent(
                shape.feature(arc),
                feature -> signature.featureName(feature).toUpperCase(Locale.ROOT));
        arcs.put(name, shape.target(arc));
      }
      return arcs;
    }

    Outline outline(Shape shape) {
      Outline outline = outlines.getIfPresent(shape);
      if (outline == null) {
        Hasher hasher = Hashing.murmur3_128().newHasher();
        List<Integer> atoms = new ArrayList<>();
        visit(shape, 0, new int[shape.nodes()], 0, hasher, atoms);
        outline = new Outline(hasher.hash(), ImmutableIntArray.copyOf(atoms));
        outlines.put(shape, outline);
      }
      return outline;
    }

    /** Numbers the nodes in the order of the features' names, and returns the last number. */
    private int visit(
        Shape shape, int node, int[] numbers, int last, Hasher hasher, List<Integer> atoms) {
      hasher.putInt(numbers[node]);
      if (numbers[node] > 0) {
        return last;
      }
      int newest = last + 1;
      numbers[node] = newest;
      int label = shape.label(node);
      if (label < 0) {
        atoms.add(~label);
      }
      hasher.putLong(label < 0 ? 0 : sorts.computeIfAbsent(label, this::digest));
      hasher.putInt(shape.endArc(node) - shape.firstArc(node));
      for (Map.Entry<String, Integer> arc : arcs(shape, node).entrySet()) {
        hasher.putUnencodedChars(arc.getKey()).putChar(' ');
        newest = visit(shape, arc.getValue(), numbers, newest, hasher, atoms);
      }
      return newest;
    }

    private long digest(int sort) {
      return Hashing.murmur3_128()
          .hashUnencodedChars(Names.fold(Nodes.spell(signature.terms(sort))))
          .asLong();
    }
  }
}
