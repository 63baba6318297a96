package org.lexfactor.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One conjunct of a {@link Node}. */
public sealed interface Term {
  /**
   * A type. Several on one node count as one type, their greatest lower bound.
   *
   * @param name the type's name
   */
  record Type(String name) implements Term {}

  /**
   * A string.
   *
   * @param value its characters, without quotes or escapes
   */
  record Text(String value) implements Term {}

  /**
   * A tag. All nodes of an entry with the same tag are one node.
   *
   * @param name the tag's name, local to its entry
   */
  record Tag(String name) implements Term {}

  /**
   * A feature and its value. A node may hold the same feature twice; the values then unify.
   *
   * @param name the feature's name
   * @param value its value
   */
  record Feature(String name, Node value) implements Term {}

  /**
   * A choice among nodes. Disjunctions of one group are chosen in step; each position is a case.
   *
   * @param group the group's name, local to its entry; null for a group of its own
   * @param disjuncts one node for each case
   */
  record Disjunction(@Nullable String group, List<Node> disjuncts) implements Term {
    /** Copies the disjuncts, of which there must be at least one. */
    public Disjunction {
      disjuncts = List.copyOf(disjuncts);
      checkArgument(!disjuncts.isEmpty(), "a disjunction needs a disjunct");
    }
  }

  /**
   * A value that is kept and compared, but not interpreted: a TDL pattern, or TEI's numbers,
   * defaults, negations, merges, sets and bags.
   *
   * @param kind {@link #REGEX}, or the name of the TEI element
   * @param text the pattern from {@code ^} to {@code $}, or the element in a normal form
   * @param tags the tags that are used inside it
   * @param groups the group names that are used inside it
   */
  record Opaque(String kind, String text, Set<String> tags, Set<String> groups) implements Term {
    /** The kind of a TDL pattern. */
    public static final String REGEX = "regex";

    /** Copies the names. */
    public Opaque {
      tags = Set.copyOf(tags);
      groups = Set.copyOf(groups);
    }
  }
}
