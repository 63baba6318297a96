package org.lexfactor.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A node of a feature structure: the conjunction of its terms, in the order written.
 *
 * @param terms the conjuncts; with none, the node unifies with anything
 */
public record Node(List<Term> terms) {
  /** The node that says nothing. */
  public static final Node EMPTY = new Node(List.of());

  /** Copies the terms. */
  public Node {
    terms = List.copyOf(terms);
  }

  /** Returns the conjunction of these terms. */
  public static Node of(Term... terms) {
    return new Node(List.of(terms));
  }

  /**
   * Returns the value at a dotted path, such as {@code HEAD.CASE}; nothing if no case has the path.
   * A feature may be spelled in another case, where that is unambiguous.
   *
   * <p>A disjunction on the way stays one: in {@code %d( [ A x ], [ A y ] )}, the value of {@code
   * A} is {@code %d( x, y )}. A tag on the way brings what is written at its other uses. Tags
   * further down stay as they are, so ask the root for the whole path. Nothing is unified, so a
   * case that fails is still there, and what only a type implies is not.
   */
  public Optional<Node> at(String path) {
    return PathValue.of(this, path, /* ignoresCase= */ false);
  }

  /** Returns the number of features and disjuncts in this node and below it. */
  public long size() {
    long size = 0;
    Deque<Node> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      for (Term term : open.pop().terms) {
        if (term instanceof Term.Feature feature) {
          size++;
          open.push(feature.value());
        } else if (term instanceof Term.Disjunction disjunction) {
          size += disjunction.disjuncts().size();
          open.addAll(disjunction.disjuncts());
        }
      }
    }
    return size;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node that && NodeWalks.equal(this, that);
  }

  @Override
  public int hashCode() {
    return NodeWalks.hash(this);
  }

  @Override
  public String toString() {
    return NodeWalks.spell(this);
  }
}
