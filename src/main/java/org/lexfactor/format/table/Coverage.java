package org.lexfactor.format.table;

import java.util.List;

/**
 * What a value can stand for. Without it, a grid would show gaps under an underspecified form.
 *
 * @param general whether it is underspecified
 * @param leaves the types without subtypes at or below it; none if it is not one type, or they are
 *     too many to list
 * @param parts the coverage of each value, where a path has several
 */
public record Coverage(boolean general, List<Leaf> leaves, List<Coverage> parts) {
  /** The coverage of a value that stands only for itself, such as a string. */
  public static final Coverage LITERAL = new Coverage(false, List.of(), List.of());

  /** A type without subtypes, and its place in the grammar's order. */
  public record Leaf(int rank, String name) {}
}
