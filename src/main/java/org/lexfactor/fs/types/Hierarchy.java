package org.lexfactor.fs.types;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Type;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/**
 * A type hierarchy with multiple inheritance. Each sort is coded as the set of named types at or
 * below it, so a meet is an intersection. A greatest lower bound that has no name becomes a sort
 * when it is first needed. Names ignore case.
 */
public final class Hierarchy implements Signature {
  /** The feature under which ALE's entries keep their word. It is appropriate anywhere. */
  private static final String WORD = "_WORD";

  private static final int SORT_BITS = 21;
  private static final int SORT_MASK = (1 << SORT_BITS) - 1;
  private static final int MEET_CACHE_BITS = 16;

  private final NamedTypes types;
  private final int stringSort;
  private final Map<String, Integer> features = new ConcurrentHashMap<>();
  private final List<String> featureNames = new ArrayList<>();

  /** For each feature the most general types that have it: one, unless the hierarchy is faulty. */
  private final int[][] introducers;

  // These grow under the lock.
  private final List<BitSet> codes;
  private final Map<BitSet, Integer> sortsByCode = new HashMap<>();
  private final Map<Integer, int[]> species = new ConcurrentHashMap<>();
  private final Map<Integer, List<Term>> terms = new ConcurrentHashMap<>();

  /** The {@link #union}s that have been spelled, by their spellings. */
  private final Map<String, Integer> unions = new ConcurrentHashMap<>();

  /** Recent meets, as two sorts and their meet in one number. */
  private final AtomicLongArray meets = new AtomicLongArray(1 << MEET_CACHE_BITS);

  /**
   * Builds a hierarchy.
   *
   * @param top the name of the top type, besides {@code *top*}
   * @param string the name of the type that all strings have
   * @param definitions each type's supertypes and constraint
   * @param addenda what is added to types that are defined
   */
  public Hierarchy(
      String top, String string, List<Entry> definitions, List<Entry> addenda, Warnings warnings) {
    types = new NamedTypes(top, definitions, addenda, warnings);
    codes = types.descendants();
    for (int type = 0; type < types.size(); type++) {
      sortsByCode.put(codes.get(type), type);
    }
    stringSort = Math.max(types.find(string), TOP);
    introducers = findIntroducers();
  }

  /** A feature is introduced by the most general type that has it at its root. */
  private int[][] findIntroducers() {
    List<List<Integer>> bearers = new ArrayList<>();
    for (int type = 0; type < types.size(); type++) {
      for (Entry definition : definitions(type)) {
        for (Term term : definition.root().terms()) {
          if (term instanceof Feature feature) {
            bearers(feature.name(), bearers).add(type);
          }
        }
      }
    }
    bearers(WORD, bearers).add(TOP);
    return bearers.stream().map(this::mostGeneral).toArray(int[][]::new);
  }

  private int[] mostGeneral(List<Integer> bearers) {
    BitSet covered = new BitSet();
    BitSet general = new BitSet();
    for (int type : bearers) {
      if (!covered.get(type)) {
        general.andNot(codes.get(type));
        general.set(type);
        covered.or(codes.get(type));
      }
    }
    return general.stream().toArray();
  }

  /** Reports each feature that two unrelated types introduce. */
  public void checkIntroducers(BiConsumer<Position, String> faults) {
    for (int feature = 0; feature < introducers.length; feature++) {
      int[] all = introducers[feature];
      if (all.length > 1) {
        faults.accept(
            definitions(all[1]).get(0).position(),
            "the feature "
                + featureName(feature)
                + " is introduced by both "
                + types.name(all[0])
                + " and "
                + types.name(all[1])
                + "; introduce it in a common supertype");
      }
    }
  }

  private List<Integer> bearers(String name, List<List<Integer>> bearers) {
    int feature = features.computeIfAbsent(Names.fold(name), key -> bearers.size());
    if (feature == bearers.size()) {
      featureNames.add(name);
      bearers.add(new ArrayList<>());
    }
    return bearers.get(feature);
  }

  /** Returns the number of named types, which are the sorts below that number. */
  public int namedTypes() {
    return types.size();
  }

  /** Returns a sort's definition and addenda; none if it has no name. */
  public List<Entry> definitions(int sort) {
    return sort < types.size() ? types.definitions(sort) : List.of();
  }

  /** Returns the lowest named types above a sort. */
  public synchronized int[] supertypes(int sort) {
    if (sort < types.size()) {
      return types.parents(sort);
    }
    BitSet above = types.ancestors(codes.get(sort).nextSetBit(0));
    above.stream()
        .filter(type -> !contains(codes.get(type), codes.get(sort)))
        .boxed()
        .toList()
        .forEach(above::clear);
    return above.stream()
        .filter(
            type -> above.stream().noneMatch(lower -> lower != type && codes.get(type).get(lower)))
        .toArray();
  }

  private static boolean contains(BitSet all, BitSet some) {
    BitSet outside = (BitSet) some.clone();
    outside.andNot(all);
    return outside.isEmpty();
  }

  /** Returns the types without subtypes at or below a sort. The caller must not change them. */
  public int[] species(int sort) {
    return species.computeIfAbsent(sort, this::findSpecies);
  }

  private synchronized int[] findSpecies(int sort) {
    return codes.get(sort).stream().filter(type -> codes.get(type).cardinality() == 1).toArray();
  }

  /**
   * Returns the type that a feature implies for a node of this sort. Of several introducers, that
   * is the one that the node has already, else the first, as in ACE.
   */
  public int introducer(int feature, int sort) {
    int[] all = introducers[feature];
    for (int i = 1; i < all.length; i++) {
      if (isAtOrBelow(sort, all[i])) {
        return all[i];
      }
    }
    return all[0];
  }

  /** Returns a type's sort, or -1 if it is not defined. */
  public int find(String type) {
    return types.find(type);
  }

  /** Returns those of some features that are defined. */
  public Set<Integer> definedFeatures(Iterable<String> names) {
    return Streams.stream(names)
        .filter(this::hasFeature)
        .map(this::feature)
        .collect(Collectors.toSet());
  }

  /** Tells whether each part of a dotted path is a feature. */
  public boolean hasFeatures(String path) {
    return Splitter.on('.').trimResults().splitToStream(path).allMatch(this::hasFeature);
  }

  public boolean hasFeature(String name) {
    return features.containsKey(Names.fold(name));
  }

  @Override
  public int feature(String name) {
    Integer feature = features.get(name);
    if (feature == null) {
      feature = features.get(Names.fold(name));
      if (feature == null) {
        throw new UndefinedName("feature", name, featureNames);
      }
      features.put(name, feature);
    }
    return feature;
  }

  @Override
  public String featureName(int feature) {
    return featureNames.get(feature);
  }

  @Override
  public int sort(String type) {
    int sort = types.find(type);
    if (sort < 0 && !isUnion(type)) {
      throw types.undefined(type);
    }
    return sort < 0 ? requireNonNull(unions.get(type)) : sort;
  }

  @Override
  public int sort(List<Term> together) {
    int sort = TOP;
    for (int i = 0; i < together.size() && sort != CLASH; i++) {
      sort = meet(sort, sort(((Type) together.get(i)).name()));
    }
    return sort;
  }

  @Override
  public List<Term> terms(int sort) {
    return sort == TOP ? List.of() : terms.computeIfAbsent(sort, this::spell);
  }

  private List<Term> spell(int sort) {
    int[] above = sort < types.size() ? new int[] {sort} : supertypes(sort);
    if (Arrays.stream(above).reduce(TOP, this::meet) == sort) {
      return names(above).stream().<Term>map(Type::new).toList();
    }
    String spelling = String.join(" | ", names(highestIn(sort)));
    unions.put(spelling, sort);
    return List.of(new Type(spelling));
  }

  /** Returns the names of some named types, in alphabetical order. */
  public List<String> names(int[] named) {
    return Arrays.stream(named)
        .mapToObj(types::name)
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .toList();
  }

  /**
   * Returns the sort that has just the types at or below some sorts. Where the hierarchy has no
   * place for that, it is spelled as one type with a name such as {@code dat | gen}. No file may
   * get that name: whoever asks for a union must define a type for it.
   */
  public synchronized int union(Collection<Integer> sorts) {
    BitSet code = new BitSet();
    sorts.forEach(sort -> code.or(codes.get(sort)));
    return sortOf(code);
  }

  /** Tells whether a name is the spelling of a {@link #union}. */
  public boolean isUnion(String name) {
    return unions.containsKey(name);
  }

  /** Returns the highest named types at or below a sort. */
  public synchronized int[] highestIn(int sort) {
    BitSet code = codes.get(sort);
    return code.stream()
        .filter(type -> Arrays.stream(types.parents(type)).noneMatch(code::get))
        .toArray();
  }

  @Override
  public int meet(int a, int b) {
    if (a == b || a == TOP || b == TOP) {
      return Math.max(a, b);
    }
    long pair = (long) Math.min(a, b) << SORT_BITS | Math.max(a, b);
    int slot = (int) ((pair * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - MEET_CACHE_BITS));
    long cached = meets.get(slot);
    if (cached >>> SORT_BITS != pair) {
      cached = pair << SORT_BITS | intersect(a, b);
      meets.set(slot, cached);
    }
    int meet = (int) cached & SORT_MASK;
    return meet == SORT_MASK ? CLASH : meet;
  }

  private synchronized int intersect(int a, int b) {
    if (!codes.get(a).intersects(codes.get(b))) {
      return SORT_MASK;
    }
    BitSet code = (BitSet) codes.get(a).clone();
    code.and(codes.get(b));
    return sortOf(code);
  }

  private synchronized int sortOf(BitSet code) {
    int sort = sortsByCode.computeIfAbsent(code, unnamed -> codes.size());
    if (sort == codes.size()) {
      codes.add(code);
    }
    return sort;
  }

  @Override
  public boolean holdsStrings(int sort) {
    return isAtOrBelow(stringSort, sort);
  }

  @Override
  public boolean isHierarchy() {
    return true;
  }
}
