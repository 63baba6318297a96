package org.lexfactor.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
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

    /** Returns what is written at all those places. */
    List<Held<Term>> allTerms() {
      Known<Term> found = new Known<>();
      same.all.forEach(other -> other.what.terms.forEach(term -> found.add(term, other.context)));
      return found.all;
    }
  }

  private record Unsorted(Place place, Held<Term> term) {}

  private final boolean ignoresCase;
  private final Place root = new Place(null, "");
  private final ListMultimap<Term, Held<Place>> tagUses = ArrayListMultimap.create();
  private final List<Place> needed = new ArrayList<>();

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
    Place place = entry.root;
    for (String feature : features) {
      String name = entry.spelling(feature, entry.termsAt(place));
      if (name == null) {
        return Optional.empty();
      }
      place = place.then(name);
    }
    return Optional.of(conjoin(entry.termsAt(place)));
  }

  private static void push(Place place, Held<Node> node, Deque<Unsorted> open) {
    Lists.reverse(node.what.terms())
        .forEach(term -> open.push(new Unsorted(place, new Held<>(term, node.context))));
  }

  private void sort(Unsorted next, Deque<Unsorted> open) {
    Map<Group, Integer> context = next.term.context;
    if (next.term.what instanceof Term.Disjunction disjunction) {
      List<Node> disjuncts = disjunction.disjuncts();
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

  private List<Held<Term>> termsAt(Place place) {
    need(place);
    for (boolean hasGrown = true; hasGrown; ) {
      hasGrown = false;
      for (int i = 0; i < needed.size(); i++) {
        hasGrown |= grow(needed.get(i).same);
      }
    }
    return place.allTerms();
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
        for (Held<Place> parent : List.copyOf(need(place.parent))) {
          Place sibling = parent.what.below.get(place.feature);
          if (sibling != null) {
            known.add(new Held<>(sibling, parent.context), context);
          }
        }
      }
    }
    return same.size() > before;
  }

  /** Makes a disjunction of the terms whose contexts begin with the same group. */
  private static Node conjoin(List<Held<Term>> terms) {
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

  private static Term disjoin(Group group, List<Held<Term>> terms) {
    ListMultimap<Integer, Held<Term>> byCase = ArrayListMultimap.create();
    for (Held<Term> term : terms) {
      Map<Group, Integer> rest = new LinkedHashMap<>(term.context);
      byCase.put(requireNonNull(rest.remove(group)), new Held<>(term.what, rest));
    }
    List<Node> disjuncts = new ArrayList<>();
    for (int i = 0; i < group.cases; i++) {
      disjuncts.add(conjoin(byCase.get(i)));
    }
    return new Term.Disjunction(group.name instanceof String name ? name : null, disjuncts);
  }
}
