package org.lexfactor.tasks.io;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.lexfactor.format.Statement;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.morphology.index.SpellingPath;
import org.lexfactor.support.diagnostics.NearNames;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Glob;
import org.lexfactor.support.names.Names;

/**
 * The entries that some globs select, by name or by lexeme, and that others select by their stems.
 * An entry must match one glob of each kind that there is.
 */
public final class Selection {
  /** Some globs, and what is needed to warn of those that match nothing. */
  private static final class Globs {
    final List<Glob> all;
    final Set<Glob> used = new HashSet<>();

    /** For each glob that has matched nothing so far, the names that came nearest. */
    final Map<Glob, List<String>> nearest = new HashMap<>();

    Globs(List<Glob> all) {
      this.all = List.copyOf(all);
    }

    /** Tells whether one matches. Those that never have note how near they came to some names. */
    boolean match(Predicate<Glob> matches, Function<Glob, List<String>> names) {
      List<Glob> matching = all.stream().filter(matches).toList();
      used.addAll(matching);
      for (Glob glob : all) {
        if (!used.contains(glob)) {
          nearest.put(
              glob, NearNames.of(glob.pattern(), Iterables.concat(near(glob), names.apply(glob))));
        }
      }
      return all.isEmpty() || !matching.isEmpty();
    }

    void warnOfUnused(String problem, Warnings warnings) {
      for (Glob glob : all) {
        if (!used.contains(glob)) {
          warnings.warn(Position.NONE, problem + glob + NearNames.hint(glob.pattern(), near(glob)));
        }
      }
    }

    private List<String> near(Glob glob) {
      return nearest.getOrDefault(glob, List.of());
    }
  }

  private final Globs names;
  private final Globs stems;

  /** Where case counts: the names, in lower case, that a glob matches as they are spelled. */
  private final Set<String> matchedExactly = new HashSet<>();

  /** The names of the entries that their stems have selected. Their addenda go with them. */
  private final Set<String> selectedByStem = new HashSet<>();

  private boolean hasSelected;

  public Selection(List<Glob> names, List<Glob> stems) {
    this.names = new Globs(names);
    this.stems =
        new Globs(Lists.transform(stems, glob -> new Glob(Names.composed(glob.pattern()))));
  }

  /** Tells whether {@link #of} may have to read a lexicon one more time. */
  public boolean looksAhead() {
    return !names.all.isEmpty();
  }

  /**
   * Tells whether its names may be lemmas, and none is what TDL renames one to: {@code Essen~2}.
   */
  public boolean namesLemmas() {
    return looksAhead() && names.all.stream().noneMatch(glob -> glob.pattern().contains("~"));
  }

  public boolean takesAll() {
    return names.all.isEmpty() && stems.all.isEmpty();
  }

  /** Returns the selected entries of a lexicon with their addenda, and all its directives. */
  public Lexicon of(Lexicon lexicon) {
    if (takesAll()) {
      return lexicon;
    }
    Predicate<Entry> selects = in(lexicon);
    return Lexicon.of(
        lexicon.ignoresCase(),
        action ->
            lexicon.forEach(
                statement -> {
                  if (isKept(statement, selects)) {
                    action.accept(statement);
                  }
                }));
  }

  /** Returns the test for the entries of one lexicon. A packed table's go by their lemmas. */
  public Predicate<Entry> in(Lexicon lexicon) {
    Optional<UnaryOperator<Entry>> lemmas =
        namesLemmas() ? lexicon.underLemmas() : Optional.empty();
    UnaryOperator<Entry> named = lemmas.orElse(UnaryOperator.identity());
    if (looksAhead() && (lemmas.isPresent() || !lexicon.ignoresCase())) {
      try {
        lexicon.forEachEntry(entry -> lookAhead(named.apply(entry)));
      } catch (LexiconException later) {
        // The real pass meets it again, unless an earlier entry has an error of its own.
      }
    }
    return entry -> selects(named.apply(entry));
  }

  /** Learns which names differ only in case, so that {@code sie} need not select {@code Sie}. */
  public void lookAhead(Entry entry) {
    if (looksAhead() && !entry.ignoresCase() && matchesName(entry, false)) {
      matchedExactly.add(Names.fold(entry.lexeme()));
    }
  }

  private boolean isKept(Statement statement, Predicate<Entry> selects) {
    if (statement instanceof Statement.Addendum addendum) {
      return selectsName(addendum.addition());
    }
    return !(statement instanceof Statement.Definition definition)
        || selects.test(definition.entry());
  }

  /** Takes as an entry's stems its lemma, and the spellings that it shows as it is written. */
  public boolean selects(Entry entry) {
    return selects(entry, () -> SpellingPath.stemsAsWritten(entry));
  }

  /** Asks for the entry's stems only if some glob is about those. */
  public boolean selects(Entry entry, Supplier<List<String>> ownStems) {
    if (takesAll()) {
      return true;
    }
    boolean isNamed =
        matchesName(
            entry, entry.ignoresCase() || !matchedExactly.contains(Names.fold(entry.lexeme())));
    boolean hasStem = stems.all.isEmpty() || matchesStem(entry, ownStems.get());
    hasSelected |= isNamed && hasStem;
    return isNamed && hasStem;
  }

  private boolean matchesName(Entry entry, boolean ignoreCase) {
    String lexeme = entry.lexeme();
    return names.match(
        glob -> glob.matches(entry.name(), ignoreCase) || glob.matches(lexeme, ignoreCase),
        // A whole name would only repeat its lexeme, unless the glob is numbered too.
        glob -> List.of(glob.pattern().contains("__") ? entry.name() : lexeme));
  }

  private boolean matchesStem(Entry entry, List<String> own) {
    List<String> composed = own.stream().map(WordKeys::trimmed).map(Names::composed).toList();
    boolean matches =
        stems.match(
            glob -> composed.stream().anyMatch(stem -> glob.matches(stem, true)), glob -> composed);
    if (matches) {
      selectedByStem.add(Names.fold(entry.name()));
    }
    return matches;
  }

  /** Tells whether a mere name, as in an addendum or a saved row, is that of a selected entry. */
  public boolean selectsName(Entry named) {
    return selectedByStem.contains(Names.fold(named.name()))
        ? matchesName(named, named.ignoresCase())
        : selects(named);
  }

  public void warnOfUnused(Warnings warnings) {
    names.warnOfUnused("no entry matches ", warnings);
    stems.warnOfUnused("no entry has the stem ", warnings);
    if (!hasSelected && !names.used.isEmpty() && !stems.used.isEmpty()) {
      warnings.warn(Position.NONE, "no entry has both such a name and such a stem");
    }
  }

  /** Tells whether there are globs, and they have selected no entry. */
  public boolean foundNothing() {
    return !takesAll() && !hasSelected;
  }
}
