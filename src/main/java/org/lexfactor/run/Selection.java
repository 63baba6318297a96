package org.lexfactor.run;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lexfactor.format.Statement;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.model.support.Glob;
import org.lexfactor.model.support.Names;
import org.lexfactor.model.support.Warnings;

/** The entries that some globs select, by name or by lexeme. With no globs, all are selected. */
public final class Selection {
  private final List<Glob> globs;
  private final Set<Glob> used = new HashSet<>();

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
      lexicon.forEachEntry(
          entry -> {
            if (matches(entry, false)) {
              matchedExactly.add(Names.fold(entry.lexeme()));
            }
          });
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
    return !matching.isEmpty();
  }

  public void warnOfUnusedGlobs(Warnings warnings) {
    for (Glob glob : globs) {
      if (!used.contains(glob)) {
        warnings.warn(Position.NONE, "no entry matches --entry " + glob);
      }
    }
  }
}
