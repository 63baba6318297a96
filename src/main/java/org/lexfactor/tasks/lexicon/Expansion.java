package org.lexfactor.tasks.lexicon;

import java.util.function.Consumer;
import org.lexfactor.format.Statement;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.packed.PackedUnifier;
import org.lexfactor.fs.readings.DistinctReadings;
import org.lexfactor.fs.readings.Restrictor;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.Target;

/** Writes one entry for each distinct reading, numbered across its lexeme. */
public final class Expansion {

  private final LexiconJob job;
  private final Target target;
  private final Signature signature;
  private final DistinctReadings readings;
  private final Restrictor restrictor;

  private long read;
  private long written;

  private Expansion(Lexicon lexicon, LexiconJob job, Target target) {
    this.job = job;
    this.target = target;
    Typing typing = job.typing(lexicon.ignoresCase());
    this.signature = typing.signature();
    this.readings = new DistinctReadings(job.readings(typing));
    this.restrictor = new Restrictor(typing, job.restriction());
  }

  /** Reads the lexicon twice: it counts before it writes. */
  public static LexiconPass.Counts run(Lexicon lexicon, LexiconJob job, Target target) {
    Expansion expansion = new Expansion(lexicon, job, target);
    try {
      expansion.survey(lexicon, entry -> {});
    } catch (LexiconException e) {
      if (job.types() != null) {
        // Counting looks up no names, and an undefined one may come before this error.
        expansion.survey(
            lexicon, new PackedUnifier(job.types(), job.maxReadings(), job.workers())::check);
      }
      throw e;
    }
    job.progress().start("expanding", expansion.read);
    job.workers().finishAfter(() -> lexicon.forEach(expansion::expand));
    return new LexiconPass.Counts(expansion.read, expansion.written);
  }

  private void survey(Lexicon lexicon, Consumer<Entry> check) {

    Consumer<Entry> caseCheck = LexiconJob.caseCheck(lexicon.ignoresCase());
    lexicon.forEachEntry(
        entry -> {
          caseCheck.accept(entry);
          check.accept(entry);
          read++;
          readings.announce(entry);
        });
  }

  private void expand(Statement statement) {
    if (!(statement instanceof Statement.Definition definition)) {
      job.workers().submit(() -> target.prepare(statement));
      return;
    }
    Entry entry = definition.entry();
    readings.forEach(
        entry,
        (reading, number) -> {
          written++;
          Entry named = entry.withName(entry.lexeme() + "__" + number);
          job.workers()
              .submit(
                  () -> target.prepare(Undecidable.reportFor(entry, () -> spell(named, reading))));
        });
    job.progress().step();
  }

  private Entry spell(Entry entry, Graph reading) {
    return entry.withRoot(Nodes.withImpliedTop(restrictor.apply(reading).toNode(signature)));
  }
}
