package org.lexfactor.tasks.diff;

import java.util.List;
import java.util.function.Predicate;
import org.lexfactor.format.table.FormTable;
import org.lexfactor.model.Entry;
import org.lexfactor.morphology.census.SizeEstimate.Measure;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.SizeCheck;
import org.lexfactor.tasks.io.TableTarget;

/** Compares two grammars, two tables, or one of each. With a table, only its columns count. */
public final class Comparison {
  /** One side: a grammar or a table. */
  public sealed interface Side {}

  /** A grammar's derivations. */
  public record OfGrammar(GrammarJob job) implements Side {}

  /** A table's rows. */
  public record OfTable(FormTable table) implements Side {}

  private Comparison() {}

  /** The selection narrows the rows of a table that names their entries. */
  public static Changes run(
      Side old, Side other, Predicate<Entry> selection, Warnings warnings, TableTarget target) {
    for (Side side : List.of(old, other)) {
      if (side instanceof OfGrammar grammar) {
        new SizeCheck(grammar.job, Measure.DERIVATIONS).run();
      }
    }
    if (old instanceof OfTable before) {
      return other instanceof OfTable after
          ? TableComparison.ofTables(before.table, after.table, selection, warnings).changes(target)
          : TableComparison.withGrammar(before.table, ((OfGrammar) other).job, selection)
              .changes(target);
    }
    GrammarJob before = ((OfGrammar) old).job;
    return other instanceof OfTable after
        ? TableComparison.withGrammar(after.table, before, selection).reversed().changes(target)
        : GrammarComparison.run(before, ((OfGrammar) other).job, target);
  }
}
