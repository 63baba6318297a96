package org.lexfactor.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lexfactor.format.Statement.Directive;
import org.lexfactor.format.tdl.AffixSyntax;
import org.lexfactor.grammar.spelling.LetterSet;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;

/**
 * A grammar's letter sets. To ACE the last of a name holds everywhere, to the LKB from there on.
 */
final class LetterSets {
  private final Warnings warnings;
  private final List<AffixSyntax.Pair> written = new ArrayList<>();
  private final Map<Position, Map<String, LetterSet>> fixed = new HashMap<>();
  private Map<String, LetterSet> latest = Map.of();

  LetterSets(Warnings warnings) {
    this.warnings = warnings;
  }

  void define(Directive directive) {
    AffixSyntax.Pair set = AffixSyntax.letterSet(directive.argument());
    if (written.stream().anyMatch(old -> old.left().equals(set.left()) && !old.equals(set))) {
      warnings
          .about(Topic.LETTER_SETS)
          .warn(directive.position(), "this replaces the letter set " + set.left());
    }
    written.add(set);
    latest = new HashMap<>(latest);
    latest.put(set.left(), LetterSet.of(set));
  }

  /** Keeps later definitions from changing the sets that a rule has now. */
  void fixFor(Entry rule) {
    fixed.put(rule.position(), latest);
  }

  /** Returns a rule's sets by their variables, such as {@code !v}. */
  Map<String, LetterSet> of(Entry rule) {
    return fixed.getOrDefault(rule.position(), latest);
  }
}
