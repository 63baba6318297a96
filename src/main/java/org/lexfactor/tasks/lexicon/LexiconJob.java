package org.lexfactor.tasks.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.tdl.CaseCollisions;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.pack.Packer;
import org.lexfactor.fs.readings.Readings;
import org.lexfactor.fs.readings.Restriction;
import org.lexfactor.fs.readings.Restrictor;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.model.Entry;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.threads.Progress;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.io.OutputStyle;

/**
 * What the tasks need that unify a lexicon's entries.
 *
 * @param types the hierarchy, if there is one
 * @param maxReadings the most readings of one entry or lexeme
 * @param unfill whether to leave out what the hierarchy implies
 */
public record LexiconJob(
    @Nullable TypeConstraints types,
    long maxReadings,
    boolean unfill,
    Workers workers,
    Progress progress) {
  /** Returns a job that leaves nothing out, and shows no progress. */
  public static LexiconJob plain(
      @Nullable TypeConstraints types, long maxReadings, Workers workers) {
    return new LexiconJob(types, maxReadings, /* unfill= */ false, workers, Progress.NONE);
  }

  public Typing typing(boolean ignoreCase) {
    return Typing.of(types, ignoreCase);
  }

  public Readings readings(Typing typing) {
    return new Readings(typing, maxReadings, workers);
  }

  public Restriction restriction() {
    return Restriction.NONE.unfilling(unfill);
  }

  public OutputStyle style() {
    return OutputStyle.of(types).withUnfilled(unfill);
  }

  /**
   * What is implied differs from reading to reading, so an entry is unfilled by packing it anew.
   */
  public @Nullable Entry unfilled(@Nullable Entry entry) {
    if (entry == null || !unfill) {
      return entry;
    }
    TypeConstraints hierarchy = requireNonNull(types);
    Restrictor restrictor = new Restrictor(hierarchy, restriction());
    List<Graph> readings =
        Undecidable.reportFor(
            entry,
            () ->
                readings(hierarchy).of(entry).stream().map(restrictor::apply).distinct().toList());
    return readings.isEmpty()
        ? null
        : entry.withRoot(Packer.NESTED_QUICKLY.pack(readings, hierarchy.signature()));
  }

  /**
   * Returns a check for when TEI meets TDL, which ignores case: it refuses {@code Sie} beside
   * {@code sie}.
   */
  public static Consumer<Entry> caseCheck(boolean ignoreCase) {
    CaseCollisions collisions = new CaseCollisions();
    return entry -> {
      if (ignoreCase && !entry.ignoresCase()) {
        collisions.check(entry);
      }
    };
  }
}
