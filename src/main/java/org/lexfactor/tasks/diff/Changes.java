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

  public static final List<String> COLUMNS = List.of("change", "form", "entry", "rules", "detail");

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

  Changes(TableTarget target) {
    this.target = target;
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
    batch.forEach(change -> counts.add(change.kind));
    target.prepare(Lists.transform(batch, Change::row)).run();
  }

  public int count(Kind kind) {
    return counts.count(kind);
  }

  public boolean isEmpty() {
    return counts.isEmpty();
  }
}
