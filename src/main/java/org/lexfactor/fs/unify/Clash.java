package org.lexfactor.fs.unify;

import java.util.List;
import java.util.stream.Stream;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.nodes.PathFromRoot;

/** Why a unification failed: two labels that do not meet, at a path. */
public record Clash(PathFromRoot path, List<Term> first, List<Term> second) {
  /** Tells whether a hierarchy could have let the labels unify. */
  boolean involvesType() {
    return Stream.concat(first.stream(), second.stream()).anyMatch(Type.class::isInstance);
  }

  /** Tells whether other strings in the same places could have unified. */
  public boolean isOfStrings() {
    return Stream.concat(first.stream(), second.stream()).allMatch(Term.Text.class::isInstance)
        && !first.isEmpty();
  }

  @Override
  public String toString() {
    return Nodes.spell(first) + " and " + Nodes.spell(second) + " do not unify at " + path;
  }
}
