package org.lexfactor.tasks.diff;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lexfactor.format.table.FormTable;
import org.lexfactor.model.Entry;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.LexiconForms;
import org.lexfactor.tasks.io.TableTarget;

/**
 * Compares two sides, each a grammar, a lexicon or a table. Two of one kind are compared in their
 * whole readings, and any other two in what both have.
 */
public final class Comparison {
  /** One side. */
  public sealed interface Side {}

  /** The forms of a grammar or a lexicon. */
  public record OfForms(FormSource source) implements Side {}

  /** A table's rows. */
  public record OfTable(FormTable table) implements Side {}

  private Comparison() {}

  public static List<String> columns(Side old, Side other) {
    return List.of("change", "form", "entry", chain(sources(old, other)), "detail");
  }

  /** A chain is a tag if there is a lexicon, and no grammar. */
  private static String chain(List<FormSource> sources) {
    return !sources.isEmpty() && sources.stream().allMatch(LexiconForms.class::isInstance)
        ? FormTable.TAG
        : "rules";
  }

  public static List<FormSource> sources(Side old, Side other) {
    return Stream.of(old, other)
        .filter(OfForms.class::isInstance)
        .map(side -> ((OfForms) side).source)
        .toList();
  }

  /** The selection narrows the rows of a table that names their entries. */
  public static Changes run(
      Side old, Side other, Predicate<Entry> selection, Warnings warnings, TableTarget target) {
    sources(old, other).forEach(FormSource::checkSize);
    Changes changes = new Changes(columns(old, other).contains(FormTable.TAG), target);
    if (old instanceof OfTable before && other instanceof OfTable after) {
      TableComparison.ofTables(before.table, after.table, selection, warnings).addTo(changes);
    } else if (old instanceof OfTable before) {
      TableComparison.withForms(before.table, ((OfForms) other).source, selection).addTo(changes);
    } else if (other instanceof OfTable after) {
      TableComparison.withForms(after.table, ((OfForms) old).source, selection)
          .reversed()
          .addTo(changes);
    } else {
      compare(((OfForms) old).source, ((OfForms) other).source, changes);
    }
    return changes;
  }

  private static void compare(FormSource old, FormSource other, Changes changes) {
    if (old.kind().equals(other.kind()) && old.hasTags() == other.hasTags()) {
      EntryComparison.run(old, other, changes);
    } else {
      TableComparison.ofKinds(old, other, chain(List.of(old, other))).addTo(changes);
    }
  }
}
