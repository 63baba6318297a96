package org.lexfactor.format.ale;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.Term.Type;
import org.lexfactor.support.names.Names;

/**
 * What is known of the word once some cases are chosen. The word may come through tags from
 * anywhere, so the definite parts are merged into a graph; types are left to ALE.
 */
final class KnownWord {
  /** A node of the graph. */
  private static final class Cell {
    Cell representative = this;
    final Map<String, Cell> features = new HashMap<>(4);
    @Nullable String text;
    boolean endsList;
    boolean tagged;

    Cell find() {
      Cell cell = this;
      while (!cell.representative.equals(cell)) {
        cell.representative = cell.representative.representative;
        cell = cell.representative;
      }
      return cell;
    }

    @Nullable Cell get(String feature) {
      Cell value = features.get(feature);
      return value == null ? null : value.find();
    }

    Cell make(String feature) {
      return features.computeIfAbsent(feature, unused -> new Cell()).find();
    }
  }

  private record Open(Disjunction disjunction, Cell cell) {}

  private final Cell root = new Cell();
  private final Map<String, Cell> tags = new HashMap<>();
  private final List<Open> open = new ArrayList<>();
  private final Set<Disjunction> chosen;
  private boolean clash;

  /** The cells on the way to the word, and those of the word itself. */
  private final Set<Cell> spine = new HashSet<>();

  /** The cells that must be filled to fix the word; none if it is fixed. */
  private final Set<Cell> gaps = new LinkedHashSet<>();

  private final @Nullable String word;

  /**
   * Looks up the word.
   *
   * @param parts what holds at the root
   * @param chosen the disjunctions whose chosen case is among the parts, by identity
   */
  KnownWord(List<Node> parts, Set<Disjunction> chosen, List<String> path) {
    this.chosen = chosen;
    parts.forEach(part -> add(part, root));
    Cell cell = root.find();
    for (String feature : path) {
      spine.add(cell);
      cell = cell.make(feature);
    }
    spine.add(cell);
    this.word = cell.text == null ? join(cell) : cell.text;
  }

  /** Tells whether two strings met, so that these choices give no reading. */
  boolean fails() {
    return clash;
  }

  /** Returns the word so far: a string, or a list's strings with spaces between; else null. */
  @Nullable String word() {
    return word;
  }

  /** Returns a disjunction that bears on the word, or null if the word is final. */
  @Nullable Disjunction undecided() {
    for (Open candidate : open) {
      if (bearsOnWord(Node.of(candidate.disjunction), candidate.cell.find())) {
        return candidate.disjunction;
      }
    }
    // Two other nodes that become one can still hand a string to a shared node.
    boolean hopeful = word == null && spine.stream().anyMatch(cell -> cell.tagged);
    return hopeful && !open.isEmpty() ? open.get(0).disjunction : null;
  }

  private @Nullable String join(Cell value) {
    Cell items = value.get(Names.fold(Ale.LISTS.front()));
    Cell last = items == null ? null : value.get(Names.fold(Ale.LISTS.last()));
    Set<Cell> seen = new HashSet<>();
    List<String> strings = new ArrayList<>();
    Cell list = items == null ? value : items;
    while (!list.endsList && !list.equals(last)) {
      spine.add(list);
      Cell item = list.get(Ale.LISTS.first());
      if (item == null) {
        gaps.add(list);
        break;
      }
      spine.add(item);
      if (item.text == null || !seen.add(list)) {
        gaps.add(item);
        return null;
      }
      strings.add(item.text);
      list = list.make(Ale.LISTS.rest());
    }
    return strings.isEmpty() ? null : String.join(" ", strings);
  }

  private boolean bearsOnWord(Node node, @Nullable Cell cell) {
    if (cell == null && gaps.isEmpty()) {
      return false;
    }
    if (gaps.contains(cell) && !node.terms().isEmpty()) {
      return true;
    }
    for (Term term : node.terms()) {
      if (bearsOnWord(term, cell)) {
        return true;
      }
    }
    return false;
  }

  private boolean bearsOnWord(Term term, @Nullable Cell cell) {
    if (term instanceof Feature feature) {
      return bearsOnWord(feature.value(), cell == null ? null : cell.get(feature.name()));
    }
    if (term instanceof Disjunction disjunction) {
      return disjunction.disjuncts().stream().anyMatch(disjunct -> bearsOnWord(disjunct, cell));
    }
    if (term instanceof Tag tag) {
      Cell shared = tags.get(tag.name());
      return !gaps.isEmpty()
          && (spine.contains(cell) || (shared != null && spine.contains(shared.find())));
    }
    return term instanceof Text && spine.contains(cell);
  }

  private void add(Node node, Cell cell) {
    for (Term term : node.terms()) {
      Cell here = cell.find();
      if (term instanceof Feature feature) {
        add(feature.value(), here.make(feature.name()));
      } else if (term instanceof Tag tag) {
        here.tagged = true;
        merge(tags.computeIfAbsent(tag.name(), unused -> here), here);
      } else if (term instanceof Text text) {
        spell(here, text.value());
      } else if (term instanceof Type type) {
        here.endsList |= type.name().equals(Ale.LISTS.nil());
      } else if (term instanceof Disjunction disjunction && !chosen.contains(disjunction)) {
        open.add(new Open(disjunction, here));
      }
    }
  }

  private void merge(Cell a, Cell b) {
    Deque<Cell> pairs = new ArrayDeque<>(List.of(a, b));
    while (!pairs.isEmpty()) {
      Cell kept = pairs.remove().find();
      Cell gone = pairs.remove().find();
      if (!kept.equals(gone)) {
        gone.representative = kept;
        kept.endsList |= gone.endsList;
        kept.tagged |= gone.tagged;
        if (gone.text != null) {
          spell(kept, gone.text);
        }
        gone.features.forEach(
            (feature, value) -> {
              pairs.add(kept.features.computeIfAbsent(feature, unused -> value));
              pairs.add(value);
            });
      }
    }
  }

  private void spell(Cell cell, String text) {
    clash |= cell.text != null && !cell.text.equals(text);
    cell.text = text;
  }
}
