package org.lexfactor.grammar.lkb;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static org.lexfactor.grammar.lkb.Lisp.Symbol.NIL;
import static org.lexfactor.grammar.lkb.Lisp.Unknown.UNKNOWN;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lexfactor.grammar.lkb.Lisp.Form;
import org.lexfactor.grammar.lkb.Lisp.Guarded;
import org.lexfactor.model.Position;

/** Decides a script's conditions, and remembers those that it had to guess. */
final class Conditions {
  /** A condition that only a running LKB could decide, and what it is taken to be. */
  record Guess(String condition, Position position, boolean holds) {}

  private enum Truth {
    FALSE,
    OPEN,
    TRUE;

    static Truth of(boolean holds) {
      return holds ? TRUE : FALSE;
    }

    Truth negated() {
      return this == OPEN ? OPEN : of(this == FALSE);
    }
  }

  /** Every LKB has these features. */
  private static final Set<String> ALWAYS =
      Set.of("lkb", "mrs", "mt", "xml", "preprocessor", "common-lisp", "ansi-cl");

  /** People write these to switch a form off. */
  private static final Set<String> NEVER = Set.of("nil", "null", "ignore", "never");

  private static final Comparator<Guess> IN_THE_TEXT =
      comparing(
              Guess::position,
              comparing(Position::file)
                  .thenComparingInt(Position::line)
                  .thenComparingInt(Position::column))
          .thenComparing(Guess::condition);

  private final Set<String> present = new LinkedHashSet<>(ALWAYS);
  private final SortedSet<Guess> guesses = new TreeSet<>(IN_THE_TEXT);
  private final Set<Guess> reversed;

  /** Takes some guesses the other way, to find out whether they matter. */
  Conditions(Set<Guess> reversed) {
    this.reversed = reversed;
  }

  Set<Guess> guesses() {
    return Collections.unmodifiableSet(guesses);
  }

  void addFeature(Lisp feature) {
    present.add(name(feature));
  }

  /** Makes the features unknown again that a form names, as it may take them away. */
  void doubtFeatures(List<Lisp> parts) {
    parts.stream()
        .filter(Lisp.Symbol.class::isInstance)
        .forEach(feature -> present.remove(name(feature)));
  }

  private static String name(Lisp feature) {
    return feature.toString().replaceFirst("^:", "");
  }

  /** Tells whether a test with this value holds. An unknown one is taken not to. */
  boolean holds(Lisp value, Lisp test, Position position) {
    return value.equals(UNKNOWN)
        ? guess(new Guess(test.toString(), position, false))
        : !value.equals(NIL);
  }

  private boolean guess(Guess guess) {
    guesses.add(guess);
    return guess.holds != reversed.contains(guess);
  }

  /** Returns the items that Lisp would read. A feature that is unknown is taken to be absent. */
  List<Lisp> read(List<Lisp> written) {
    List<Lisp> items = new ArrayList<>();
    for (Iterator<Lisp> rest = written.iterator(); rest.hasNext(); ) {
      read(rest.next(), rest).ifPresent(items::add);
    }
    return items;
  }

  /** Reads one item. A guard takes the next form that is read, so two in a row can skip two. */
  Optional<Lisp> read(Lisp item, Iterator<Lisp> rest) {
    if (!(item instanceof Guarded guarded)) {
      return Optional.of(item);
    }
    boolean holds = holds(guarded);
    Optional<Lisp> body = read(guarded.body(), rest);
    while (body.isEmpty() && rest.hasNext()) {
      body = read(rest.next(), rest);
    }
    return holds ? body : Optional.empty();
  }

  private boolean holds(Guarded guarded) {
    boolean holds = truth(guarded.features(), Truth.FALSE) == Truth.of(guarded.isWanted());
    return truth(guarded.features(), Truth.OPEN) == Truth.OPEN
        ? guess(new Guess(guarded.guard(), guarded.position(), holds))
        : holds;
  }

  private Truth truth(Lisp features, Truth ifUnknown) {
    if (!(features instanceof Form form)) {
      String name = name(features);
      return present.contains(name) ? Truth.TRUE : NEVER.contains(name) ? Truth.FALSE : ifUnknown;
    }
    Stream<Truth> parts = form.from(1).stream().map(part -> truth(part, ifUnknown));
    return switch (name(form.get(0))) {
      case "and" -> parts.min(naturalOrder()).orElse(Truth.TRUE);
      case "or" -> parts.max(naturalOrder()).orElse(Truth.FALSE);
      case "not" -> truth(form.get(1), ifUnknown).negated();
      default -> ifUnknown;
    };
  }
}
