package org.lexfactor.tasks.diff;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.List;
import org.lexfactor.format.table.Cells;
import org.lexfactor.format.table.Row;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.io.TableTarget;

/** The rows of a comparison, and their counts. */
public final class Changes {
  /** What has become of a derivation. */
  public enum Kind {
    ADDED,
    REMOVED,
    CHANGED
  }

  /** A change of the derivation whose cells are its form, entry and rules. */
  record Change(Kind kind, List<String> derivation, String detail) {
    Row row() {
      return Row.of(
          List.of(
              Names.fold(kind.name()),
              derivation.get(0),
              derivation.get(1),
              derivation.get(2),
              detail));
    }
  }

  private final Multiset<Kind> counts = EnumMultiset.create(Kind.class);
  private final TableTarget target;
  private final Causes causes;

  Changes(boolean hasTags, TableTarget target) {
    this.target = target;
    causes = new Causes(hasTags);
  }

  /** Returns how derivations are matched: by their forms in NFC, and their names without case. */
  static String key(String form, String entry, String rules) {
    return normal(form) + '\t' + Names.fold(normal(entry) + '\t' + normal(rules));
  }

  /** Returns a cell as it would be in any format, from any spreadsheet. */
  static String normal(String cell) {
    return Names.composed(WordKeys.trimmed(Cells.visible(cell)));
  }

  void add(List<Change> batch) {
    for (Change change : batch) {
      counts.add(change.kind);
      causes.changed(change.derivation.get(1), change.derivation.get(2));
    }
    target.prepare(Lists.transform(batch, Change::row)).run();
  }

  /** Notes a derivation that is the same on both sides. It speaks for its entry and its rules. */
  void addUnchanged(List<String> derivation) {
    causes.unchanged(derivation.get(1), derivation.get(2));
  }

  /** Names the rules, tags and entries that explain most of the rows, the best first. */
  public List<Causes.Cause> causes() {
    return causes.best();
  }

  public int count(Kind kind) {
    return counts.count(kind);
  }

  public boolean isEmpty() {
    return counts.isEmpty();
  }
}
