package org.lexfactor.fs.readings;

import static java.util.Objects.requireNonNull;

import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.graph.PathEnding;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.fs.types.Hierarchy;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.fs.types.UndefinedName;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.fs.unify.Unifier;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Text;
import org.lexfactor.support.names.Escapes;

/** Tells which readings have a {@link StatedValue}. Several threads may use it. */
public final class ValueTest {
  private final Typing typing;
  private final PathEnding path;
  private final Term string;

  /** The type that the value names, or -1. */
  private final int sort;

  /** Refuses a value that no reading could have, with the types that may have been meant. */
  public ValueTest(StatedValue stated, Typing typing) {
    this.typing = typing;
    path = PathEnding.of(stated.path(), typing.signature());
    string = new Text(stated.string());
    String name = Escapes.unescape(stated.value());
    try {
      sort = stated.isQuoted() || isOnlyAString(name) ? -1 : typing.signature().sort(name);
    } catch (UndefinedName e) {
      throw new LexiconException(Position.NONE, stated + ": " + e.getMessage());
    }
  }

  private boolean isOnlyAString(String name) {
    return typing.signature() instanceof Hierarchy hierarchy
        && hierarchy.find(name) < 0
        && hierarchy.holdsStrings(declared(Signature.TOP));
  }

  /**
   * Tells whether the value at one of the shortest paths unifies with this one, and is narrower
   * than the type that its feature is declared with.
   *
   * @param root where the unifier has loaded the reading
   */
  public boolean holdsIn(Graph reading, Unifier unifier, int root) {
    Shape shape = reading.shape();
    for (PathEnding.Match match : path.in(shape)) {
      int label = shape.label(match.node());
      int owner = shape.follow(match.path().subArray(0, match.path().length() - 1).toArray());
      boolean holds =
          label < 0
              ? reading.atoms().get(~label).equals(string)
                  || (sort >= 0 && typing.signature().holdsStrings(sort))
              : sort >= 0
                  && label != declared(shape.label(owner))
                  && unifier.attempt(() -> unifier.restrict(root + match.node(), sort));
      if (holds) {
        return true;
      }
    }
    return false;
  }

  private int declared(int owner) {
    int feature = path.features().get(path.features().length() - 1);
    Graph introducer =
        typing instanceof TypeConstraints types
            ? types.constraint(types.introducer(feature, owner))
            : null;
    int value = introducer == null ? -1 : introducer.shape().follow(0, feature);
    return value < 0
        ? Signature.TOP
        : Math.max(requireNonNull(introducer).shape().label(value), Signature.TOP);
  }
}
