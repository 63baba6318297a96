package org.lexfactor.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Contexted.Group;
import org.lexfactor.model.Contexted.Held;

/**
 * Gathers what is written of the value at a path. It sorts all terms by their paths, each with the
 * cases in which it holds, and finds out which paths lead to one node in which cases. It recurses
 * only over nested disjunctions, since the caller's stack may be small.
 */
final class PathValue {
  /** A path from the root, as it is written. */
  private static final class Place {
    final @Nullable Place parent;
    final String feature;
    final Map<String, Place> below = new HashMap<>();

    /** All that is written here, but for the disjunctions. */
    final Contexted<Term> terms = new Contexted<>();

    Place(@Nullable Place parent, String feature) {
      this.parent = parent;
      this.feature = feature;
    }
  }

  private record Unsorted(Place place, Term term, Map<Group, Integer> context) {}

  private final boolean ignoresCase;
  private final Place root = new Place(null, "");
  private final Map<Term, Contexted<Place>> tagUses = new HashMap<>();

  /** For each place that has been needed, those that are known to lead to the same node. */
  private final Map<Place, Contexted<Place>> same = new LinkedHashMap<>();

  private PathValue(Node node, boolean ignoresCase) {
    this.ignoresCase = ignoresCase;
    Deque<Unsorted> open = new ArrayDeque<>();
    push(root, node, Map.of(), open);
    while (!open.isEmpty()) {
      sort(open.pop(), open);
    }
  }

  /** Parts of a disjunction may come to stand in several places, so it needs a name meanwhile. */
  static Optional<Node> of(Node node, String path, boolean ignoresCase) {
    List<String> features =
        path.isEmpty() ? List.of() : Splitter.on('.').trimResults().splitToList(path);
    checkArgument(!features.contains(""), "'%s' is no path such as SYNSEM.LOCAL", path);
    Set<String> taken =
        NodeWalks.groups(node).stream().map(PathValue::fold).collect(Collectors.toSet());
    Iterator<String> free =
        IntStream.iterate(1, i -> i + 1)
            .mapToObj(i -> "u" + i)
            .filter(name -> !taken.contains(name))
            .iterator();
    Node named = NodeWalks.withGroups(node, name -> name == null ? free.next() : name);
    return new PathValue(named, ignoresCase)
        .at(features)
        .map(
            value -> {
              Multiset<String> uses = HashMultiset.create(NodeWalks.groups(value));
              return NodeWalks.withGroups(
                  value,
                  name ->
                      uses.count(name) > 1 || taken.contains(fold(requireNonNull(name)))
                          ? name
                          : null);
            });
  }

  private Optional<Node> at(List<String> features) {
    Contexted<Place> places = only(root);
    Contexted<Term> terms = termsAt(places);
    for (String feature : features) {
      String name = spelling(feature, terms);
      if (name == null) {
        return Optional.empty();
      }
      Contexted<Place> next = new Contexted<>();
      follow(places.within(Map.of()), name)
          .forEach(place -> next.add(place.what(), place.context()));
      places = next;
      terms = termsAt(places);
    }
    return Optional.of(Contexted.conjoin(terms));
  }

  private static void push(
      Place place, Node node, Map<Group, Integer> context, Deque<Unsorted> open) {
    Lists.reverse(node.terms()).forEach(term -> open.push(new Unsorted(place, term, context)));
  }

  private void sort(Unsorted next, Deque<Unsorted> open) {
    if (next.term instanceof Term.Disjunction disjunction) {
      List<Node> disjuncts = disjunction.disjuncts();
      Group group = new Group(requireNonNull(disjunction.group()), disjuncts.size());
      for (int i = disjuncts.size() - 1; i >= 0; i--) {
        if (next.context.getOrDefault(group, i) == i) {
          push(next.place, disjuncts.get(i), Contexted.choose(next.context, group, i), open);
        }
      }
      return;
    }
    next.place.terms.add(next.term, next.context);
    if (next.term instanceof Term.Feature feature) {
      Place below =
          next.place.below.computeIfAbsent(
              key(feature.name()), name -> new Place(next.place, name));
      push(below, feature.value(), next.context, open);
    } else if (next.term instanceof Term.Tag tag) {
      tagUses.computeIfAbsent(tag, first -> new Contexted<>()).add(next.place, next.context);
    }
  }

  private String key(String feature) {
    return ignoresCase ? fold(feature) : feature;
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /**
   * Finds a feature among some terms. As in the commands, another case will do if only one fits.
   */
  private @Nullable String spelling(String feature, Contexted<Term> terms) {
    SortedSet<String> alike = new TreeSet<>();
    for (Held<Term> term : terms.within(Map.of())) {
      if (term.what() instanceof Term.Feature found && fold(found.name()).equals(fold(feature))) {
        alike.add(key(found.name()));
      }
    }
    if (alike.contains(feature)) {
      return feature;
    }
    checkArgument(alike.size() < 2, "%s could mean any of %s; spell it exactly", feature, alike);
    return alike.isEmpty() ? null : alike.first();
  }

  private static Contexted<Place> only(Place place) {
    Contexted<Place> places = new Contexted<>();
    places.add(place, Map.of());
    return places;
  }

  private static List<Held<Place>> follow(List<Held<Place>> places, String feature) {
    return places.stream()
        .flatMap(
            place ->
                Stream.ofNullable(place.what().below.get(feature))
                    .map(below -> new Held<>(below, place.context())))
        .toList();
  }

  /** Adds all places that are the same as these, and returns what is written at them. */
  private Contexted<Term> termsAt(Contexted<Place> places) {
    for (boolean hasGrown = true; hasGrown; ) {
      int needed = same.size();
      hasGrown = grow(places);
      for (Contexted<Place> others : List.copyOf(same.values())) {
        hasGrown |= grow(others);
      }
      hasGrown |= same.size() > needed;
    }
    Contexted<Term> found = new Contexted<>();
    for (Held<Place> place : places.within(Map.of())) {
      place
          .what()
          .terms
          .within(place.context())
          .forEach(term -> found.add(term.what(), term.context()));
    }
    return found;
  }

  private boolean grow(Contexted<Place> places) {
    boolean hasGrown = false;
    for (Deque<Held<Place>> open = new ArrayDeque<>(places.within(Map.of())); !open.isEmpty(); ) {
      for (Held<Place> other : sameAs(open.remove())) {
        if (places.add(other.what(), other.context())) {
          open.add(other);
          hasGrown = true;
        }
      }
    }
    return hasGrown;
  }

  /**
   * Two places are the same if they have one tag, or are one feature of places that are the same.
   */
  private List<Held<Place>> sameAs(Held<Place> held) {
    Place place = held.what();
    List<Held<Place>> found = new ArrayList<>();
    for (Held<Term> term : place.terms.within(held.context())) {
      if (term.what() instanceof Term.Tag tag) {
        found.addAll(requireNonNull(tagUses.get(tag)).within(term.context()));
      }
    }
    if (place.parent != null) {
      found.addAll(
          follow(
              same.computeIfAbsent(place.parent, PathValue::only).within(held.context()),
              place.feature));
    }
    return found;
  }
}
