package org.lexfactor.format.tei;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Position;

/** A document's {@code prefixDef}s. Each holds in the {@code TEI} or corpus that it stands in. */
final class Prefixes {
  private static final Comparator<Position> ORDER =
      Comparator.comparingInt(Position::line).thenComparingInt(Position::column);

  /** A {@code TEI} or {@code teiCorpus}, or the whole document. */
  private static final class Scope {
    final int depth;
    final Position start;
    @Nullable Position end;

    Scope(int depth, Position start) {
      this.depth = depth;
      this.start = start;
    }

    boolean holds(Position position) {
      return ORDER.compare(start, position) <= 0
          && (end == null || ORDER.compare(position, end) <= 0);
    }
  }

  private record Placed(PrefixDefinition definition, Scope scope) {}

  private final ListMultimap<String, Placed> definitions = ArrayListMultimap.create();
  private final Deque<Scope> open = new ArrayDeque<>(List.of(new Scope(0, Position.NONE)));

  /** Returns what stands before a pointer's colon; nothing if it has no prefix. */
  static String prefix(String pointer) {
    return pointer.startsWith("#") ? "" : pointer.substring(0, Math.max(pointer.indexOf(':'), 0));
  }

  void enter(String kind, Position position) {
    if (hasHeader(kind)) {
      open.push(new Scope(open.size(), position));
    }
  }

  void leave(String kind, Position position) {
    if (hasHeader(kind)) {
      open.pop().end = position;
    }
  }

  private static boolean hasHeader(String kind) {
    return kind.equals("TEI") || kind.equals("teiCorpus");
  }

  void define(Element prefixDef) {
    String ident = prefixDef.attribute("ident");
    if (ident != null && !ident.isBlank()) {
      definitions.put(ident.trim(), new Placed(new PrefixDefinition(prefixDef), open.element()));
    }
  }

  int size() {
    return definitions.size();
  }

  boolean defines(String prefix) {
    return definitions.containsKey(prefix);
  }

  /** Expands by the first definition that matches in the innermost header, if any does. */
  @Nullable String expand(String pointer, Position position) {
    String expanded = null;
    int depth = -1;
    for (Placed placed : definitions.get(prefix(pointer))) {
      if (placed.scope.depth > depth && placed.scope.holds(position)) {
        String whole = placed.definition.expand(rest(pointer));
        if (whole != null) {
          expanded = whole;
          depth = placed.scope.depth;
        }
      }
    }
    return expanded;
  }

  /** Returns all that a pointer could stand for, wherever it is. */
  Set<String> expansions(String pointer) {
    Set<String> expansions = new LinkedHashSet<>();
    for (Placed placed : definitions.get(prefix(pointer))) {
      String whole = placed.definition.expand(rest(pointer));
      if (whole != null) {
        expansions.add(whole);
      }
    }
    return expansions.isEmpty() ? Set.of(pointer) : expansions;
  }

  private static String rest(String pointer) {
    return pointer.substring(pointer.indexOf(':') + 1);
  }
}
