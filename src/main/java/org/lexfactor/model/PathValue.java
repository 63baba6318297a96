package org.lexfactor.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what is written of the value at a path. It sorts all terms by their paths, each with the
 * cases in which it holds, and puts those at the end of the path back into disjunctions. It
 * recurses only over nested disjunctions, since the caller's stack may be small.
 */
final class PathValue {
  /** A group; an unnamed one is known by the object that stands in the place of its name. */
  private record Group(Object name, int cases) {}

  /** Something that holds in a context, which is a case for each of some groups. */
  private record Held<T>(T what, Map<Group, Integer> context) {
    /** Returns the same in both contexts; nothing if they choose different cases of a group. */
    Optional<Held<T>> within(Map<Group, Integer> outer) {
      Map<Group, Integer> both = new LinkedHashMap<>(outer);
      both.putAll(context);
      return both.entrySet().containsAll(outer.entrySet())
          ? Optional.of(new Held<>(what, both))
          : Optional.empty();
    }
  }

  /** Things in their contexts, of which none follows from an earlier one. */
  private static final class Known<T> {
    private record Key(Object what, @Nullable Object firstCase) {}

    final List<Held<T>> all = new ArrayList<>();

    /** A group may have thousands of cases, so only the contexts that could hold are compared. */
    private final ListMultimap<Key, Map<Group, Integer>> contexts = ArrayListMultimap.create();

    void add(Held<T> held, Map<Group, Integer> outer) {
      held.within(outer).filter(both -> !follows(both)).ifPresent(this::add);
    }

    private void add(Held<T> held) {
      all.add(held);
      contexts.put(
          new Key(held.what, Iterables.getFirst(held.context.entrySet(), null)), held.context);
    }

    private boolean follows(Held<T> held) {
      Set<Map.Entry<Group, Integer>> cases = held.context.entrySet();
      return contexts.containsKey(new Key(held.what, null))
          || cases.stream()
              .flatMap(first -> contexts.get(new Key(held.what, first)).stream())
              .anyMatch(wider -> cases.containsAll(wider.entrySet()));
    }
  }

  /** A path from the root. */
  private static final class Place {
    final @Nullable Place parent;
    final String feature;
    final Map<String, Place> below = new HashMap<>();

    /** All that is written here, but for the disjunctions. */
    final List<Held<Term>> terms = new ArrayList<>();

    /** The places that are known to lead to the same node; none until that is needed. */
    final Known<Place> same = new Known<>();

    Place(@Nullable Place parent, String feature) {
      this.parent = parent;
      this.feature = feature;
    }

    Place then(String next) {
      return below.computeIfAbsent(next, first -> new Place(this, next));
    }
  }

  private record Unsorted(Place place, Held<Term> term) {}

  private final boolean ignoresCase;
  private final Place root = new Place(null, "");
  private final ListMultimap<Term, Held<Place>> tagUses = ArrayListMultimap.create();
  private final List<Place> needed = new ArrayList<>();
  private final Set<String> groupNames = new HashSet<>();

  /** How often each group stands in the result. */
  private final Multiset<Group> written = LinkedHashMultiset.create();

  private final Map<Group, String> newNames = new HashMap<>();

  private PathValue(Node node, boolean ignoresCase) {
    this.ignoresCase = ignoresCase;
    Deque<Unsorted> open = new ArrayDeque<>();
    push(root, new Held<>(node, Map.of()), open);
    while (!open.isEmpty()) {
      sort(open.pop(), open);
    }
  }

  static Optional<Node> of(Node node, String path, boolean ignoresCase) {
    List<String> features =
        path.isEmpty() ? List.of() : Splitter.on('.').trimResults().splitToList(path);
    checkArgument(!features.contains(""), "'%s' is no path such as SYNSEM.LOCAL", path);
    PathValue entry = new PathValue(node, ignoresCase);
    Known<Place> places = new Known<>();
    places.add(new Held<>(entry.root, Map.of()));
    List<Held<Term>> terms = entry.termsAt(places);
    for (String feature : features) {
      String name = entry.spelling(feature, terms);
      if (name == null) {
        return Optional.empty();
      }
      places = follow(places.all, name);
      terms = entry.termsAt(places);
    }
    return Optional.of(entry.write(terms));
  }

  private static void push(Place place, Held<Node> node, Deque<Unsorted> open) {
    Lists.reverse(node.what.terms())
        .forEach(term -> open.push(new Unsorted(place, new Held<>(term, node.context))));
  }

  private void sort(Unsorted next, Deque<Unsorted> open) {
    Map<Group, Integer> context = next.term.context;
    if (next.term.what instanceof Term.Disjunction disjunction) {
      List<Node> disjuncts = disjunction.disjuncts();
      groupNames.add(fold(Strings.nullToEmpty(disjunction.group())));
      Group group =
          new Group(
              disjunction.group() == null ? new Object() : disjunction.group(), disjuncts.size());
      for (int i = disjuncts.size() - 1; i >= 0; i--) {
        new Held<>(disjuncts.get(i), Map.of(group, i))
            .within(context)
            .ifPresent(disjunct -> push(next.place, disjunct, open));
      }
      return;
    }
    next.place.terms.add(next.term);
    if (next.term.what instanceof Term.Feature feature) {
      push(next.place.then(key(feature.name())), new Held<>(feature.value(), context), open);
    } else if (next.term.what instanceof Term.Tag tag) {
      tagUses.put(tag, new Held<>(next.place, context));
    }
  }

  private String key(String feature) {
    return ignoresCase ? fold(feature) : feature;
  }

  /**
   * Finds a feature among some terms. As in the commands, another case will do if it is
   * unambiguous.
   */
  private @Nullable String spelling(String feature, List<Held<Term>> terms) {
    SortedSet<String> alike = new TreeSet<>();
    for (Held<Term> term : terms) {
      if (term.what instanceof Term.Feature found && fold(found.name()).equals(fold(feature))) {
        alike.add(key(found.name()));
      }
    }
    if (alike.contains(feature)) {
      return feature;
    }
    checkArgument(alike.size() < 2, "%s could mean any of %s; spell it exactly", feature, alike);
    return alike.isEmpty() ? null : alike.first();
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static Known<Place> follow(List<Held<Place>> places, String feature) {
    Known<Place> found = new Known<>();
    for (Held<Place> place : places) {
      Place below = place.what.below.get(feature);
      if (below != null) {
        found.add(new Held<>(below, place.context), Map.of());
      }
    }
    return found;
  }

  /** Adds all places that are the same as these, and returns what is written at them. */
  private List<Held<Term>> termsAt(Known<Place> places) {
    for (boolean hasGrown = true; hasGrown; ) {
      hasGrown = grow(places);
      for (int i = 0; i < needed.size(); i++) {
        hasGrown |= grow(needed.get(i).same);
      }
    }
    Known<Term> found = new Known<>();
    places.all.forEach(place -> place.what.terms.forEach(term -> found.add(term, place.context)));
    return found.all;
  }

  private List<Held<Place>> need(Place place) {
    if (place.same.all.isEmpty()) {
      place.same.add(new Held<>(place, Map.of()));
      needed.add(place);
    }
    return place.same.all;
  }

  /**
   * Two places are the same if they have one tag, or are one feature of places that are the same.
   */
  private boolean grow(Known<Place> known) {
    List<Held<Place>> same = known.all;
    int before = same.size();
    for (int i = 0; i < same.size(); i++) {
      Place place = same.get(i).what;
      Map<Group, Integer> context = same.get(i).context;
      for (Held<Term> term : place.terms) {
        if (term.what instanceof Term.Tag tag) {
          term.within(context)
              .ifPresent(here -> tagUses.get(tag).forEach(use -> known.add(use, here.context)));
        }
      }
      if (place.parent != null) {
        follow(need(place.parent), place.feature)
            .all
            .forEach(sibling -> known.add(sibling, context));
      }
    }
    return same.size() > before;
  }

  /** An unnamed group that comes to stand in several places needs a name, to stay one group. */
  private Node write(List<Held<Term>> terms) {
    Node value = conjoin(terms);
    Iterator<String> free =
        IntStream.iterate(1, i -> i + 1)
            .mapToObj(i -> "u" + i)
            .filter(name -> !groupNames.contains(name))
            .iterator();
    written.forEachEntry(
        (group, places) -> {
          if (places > 1 && !(group.name instanceof String)) {
            newNames.put(group, free.next());
          }
        });
    return newNames.isEmpty() ? value : conjoin(terms);
  }

  /** Makes a disjunction of the terms whose contexts begin with the same group. */
  private Node conjoin(List<Held<Term>> terms) {
    Map<Object, List<Held<Term>>> parts = new LinkedHashMap<>();
    for (Held<Term> term : terms) {
      Object part = term.context.isEmpty() ? term : term.context.keySet().iterator().next();
      parts.computeIfAbsent(part, first -> new ArrayList<>()).add(term);
    }
    List<Term> conjuncts = new ArrayList<>();
    parts.forEach(
        (part, own) ->
            conjuncts.add(part instanceof Group group ? disjoin(group, own) : own.get(0).what));
    return new Node(conjuncts);
  }

  private Term disjoin(Group group, List<Held<Term>> terms) {
    written.add(group);
    ListMultimap<Integer, Held<Term>> byCase = ArrayListMultimap.create();
    for (Held<Term> term : terms) {
      Map<Group, Integer> rest = new LinkedHashMap<>(term.context);
      byCase.put(requireNonNull(rest.remove(group)), new Held<>(term.what, rest));
    }
    List<Node> disjuncts = new ArrayList<>();
    for (int i = 0; i < group.cases; i++) {
      disjuncts.add(conjoin(byCase.get(i)));
    }
    return new Term.Disjunction(
        group.name instanceof String name ? name : newNames.get(group), disjuncts);
  }
}
