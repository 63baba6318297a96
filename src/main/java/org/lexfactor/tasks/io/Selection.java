package org.lexfactor.tasks.io;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexfactor.format.Statement;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.NearNames;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Glob;
import org.lexfactor.support.names.Names;

/** The entries that some globs select, by name or by lexeme. With no globs, all are selected. */
public final class Selection {
  private final List<Glob> globs;
  private final Set<Glob> used = new HashSet<>();

  /** For each glob that has matched nothing so far, the names that came nearest. */
  private final Map<Glob, List<String>> nearest = new HashMap<>();

  /** Where case counts: the names, in lower case, that a glob matches as they are spelled. */
  private final Set<String> matchedExactly = new HashSet<>();

  public Selection(List<Glob> globs) {
    this.globs = List.copyOf(globs);
  }

  /** Tells whether {@link #of} may have to read a lexicon one more time. */
  public boolean looksAhead() {
    return !globs.isEmpty();
  }

  /** Returns the selected entries of a lexicon with their addenda, and all its directives. */
  public Lexicon of(Lexicon lexicon) {
    if (globs.isEmpty()) {
      return lexicon;
    }
    lookAhead(lexicon);
    return Lexicon.of(
        lexicon.ignoresCase(),
        action ->
            lexicon.forEach(
                statement -> {
                  if (selects(statement)) {
                    action.accept(statement);
                  }
                }));
  }

  /** Learns which names differ only in case, so that {@code sie} need not select {@code Sie}. */
  public void lookAhead(Lexicon lexicon) {
    if (looksAhead() && !lexicon.ignoresCase()) {
      try {
        lexicon.forEachEntry(
            entry -> {
              if (matches(entry, false)) {
                matchedExactly.add(Names.fold(entry.lexeme()));
              }
            });
      } catch (LexiconException later) {
        // The real pass meets it again, unless an earlier entry has an error of its own.
      }
    }
  }

  private boolean selects(Statement statement) {
    if (statement instanceof Statement.Addendum addendum) {
      return selects(addendum.addition());
    }
    return !(statement instanceof Statement.Definition definition) || selects(definition.entry());
  }

  public boolean selects(Entry entry) {
    return globs.isEmpty()
        || matches(
            entry, entry.ignoresCase() || !matchedExactly.contains(Names.fold(entry.lexeme())));
  }

  private boolean matches(Entry entry, boolean ignoreCase) {
    String lexeme = entry.lexeme();
    List<Glob> matching =
        globs.stream()
            .filter(
                glob -> glob.matches(entry.name(), ignoreCase) || glob.matches(lexeme, ignoreCase))
            .toList();
    used.addAll(matching);
    for (Glob glob : globs) {
      if (!used.contains(glob)) {
        // A whole name would only repeat its lexeme, unless the glob is numbered too.
        String name = glob.pattern().contains("__") ? entry.name() : lexeme;
        nearest.put(
            glob, NearNames.of(glob.pattern(), Iterables.concat(near(glob), List.of(name))));
      }
    }
    return !matching.isEmpty();
  }

  public void warnOfUnused(Warnings warnings) {
    for (Glob glob : globs) {
      if (!used.contains(glob)) {
        warnings.warn(
            Position.NONE, "no entry matches " + glob + NearNames.hint(glob.pattern(), near(glob)));
      }
    }
  }

  /** Tells whether there are globs, and none has matched. */
  public boolean foundNothing() {
    return !globs.isEmpty() && used.isEmpty();
  }

  /** Returns the names that an unused glob may have meant. */
  private List<String> near(Glob glob) {
    return nearest.getOrDefault(glob, List.of());
  }
}
