package org.lexfactor.model;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A named feature structure. It means the set of its readings. */
public final class Entry {
  private final String name;
  private final Node root;
  private final Position position;
  private final boolean ignoresCase;
  private final String affix;
  private final String documentation;

  private Entry(
      String name,
      Node root,
      Position position,
      boolean ignoresCase,
      String affix,
      String documentation) {
    this.name = name;
    this.root = root;
    this.position = position;
    this.ignoresCase = ignoresCase;
    this.affix = affix;
    this.documentation = documentation;
  }

  /** Returns an entry whose names keep their case. */
  public static Entry of(String name, Node root) {
    return new Entry(name, root, Position.NONE, false, "", "");
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the name without a final {@code __N}: what the entries of one lexeme share. */
  public String lexeme() {
    int end = name.length();
    while (end > 0 && name.charAt(end - 1) >= '0' && name.charAt(end - 1) <= '9') {
      end--;
    }
    boolean numbered = end < name.length() && end > 2 && name.startsWith("__", end - 2);
    return numbered ? name.substring(0, end - 2) : name;
  }

  /** Returns the feature structure. */
  public Node root() {
    return root;
  }

  /**
   * Does as {@link Node#at} on the root. If names ignore case, {@code head} and {@code HEAD} are
   * one feature.
   */
  public Optional<Node> at(String path) {
    return PathValue.of(root, path, ignoresCase);
  }

  /** Returns where the entry begins in its file. */
  public Position position() {
    return position;
  }

  /** Tells whether the names of the entry, its types and its features ignore case, as in TDL. */
  public boolean ignoresCase() {
    return ignoresCase;
  }

  /** Returns a TDL rule's affix as written, such as {@code %suffix (* s)}; else nothing. */
  public String affix() {
    return affix;
  }

  /** Returns the text of the entry's docstrings; empty if it has none. */
  public String documentation() {
    return documentation;
  }

  /** Returns this entry under another name. */
  public Entry withName(String name) {
    return new Entry(name, root, position, ignoresCase, affix, documentation);
  }

  /** Returns this entry with another feature structure. */
  public Entry withRoot(Node root) {
    return new Entry(name, root, position, ignoresCase, affix, documentation);
  }

  /** Returns this entry at another place. */
  public Entry withPosition(Position position) {
    return new Entry(name, root, position, ignoresCase, affix, documentation);
  }

  /** Returns this entry with names that do, or do not, ignore case. */
  public Entry withIgnoresCase(boolean ignoresCase) {
    return new Entry(name, root, position, ignoresCase, affix, documentation);
  }

  /** Returns this entry with another affix. */
  public Entry withAffix(String affix) {
    return new Entry(name, root, position, ignoresCase, affix, documentation);
  }

  /** Returns this entry with another docstring. */
  public Entry withDocumentation(String documentation) {
    return new Entry(name, root, position, ignoresCase, affix, documentation);
  }

  /** Compares entries as written, wherever they stand. Equal readings are a wider notion. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Entry that
        && name.equals(that.name)
        && root.equals(that.root)
        && ignoresCase == that.ignoresCase
        && affix.equals(that.affix)
        && documentation.equals(that.documentation);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, root);
  }

  @Override
  public String toString() {
    return name + " := " + root;
  }
}
