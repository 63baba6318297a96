package org.lexfactor.tasks.lexicon;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Statement;
import org.lexfactor.format.data.TableNotes;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.pack.Gatherer;
import org.lexfactor.fs.pack.LexemePacker;
import org.lexfactor.fs.pack.Lexemes;
import org.lexfactor.fs.pack.Packer;
import org.lexfactor.fs.readings.Readings;
import org.lexfactor.fs.readings.Restrictor;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.nodes.Template;
import org.lexfactor.support.threads.Progress;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.Target;

/**
 * Gathers the readings of each lexeme, and packs them where its first entry stood. The notes of all
 * tables come last.
 */
public final class Packing {
  /** The readings and their size written out, and the entries and their size packed. */
  public record Summary(long readings, long sizeBefore, long entries, long sizeAfter) {}

  private final LexemePacker packer;
  private final Progress progress;
  private final Target target;
  private long sizeAfter;

  private Packing(LexemePacker packer, Progress progress, Target target) {
    this.packer = packer;
    this.progress = progress;
    this.target = target;
  }

  public static Summary run(
      List<? extends Lexicon> lexicons,
      @Nullable FeaturePath by,
      List<FeaturePath> dropped,
      Packer packer,
      LexiconJob job,
      Target target) {
    boolean ignoreCase = lexicons.stream().anyMatch(Lexicon::ignoresCase);
    Typing typing = job.typing(ignoreCase);
    Readings readings = job.readings(typing);
    Restrictor restrictor = new Restrictor(typing, job.restriction().dropping(dropped));
    Gatherer gatherer =
        new Gatherer(
            new Lexemes(typing.signature(), by, ignoreCase),
            restrictor,
            job.maxReadings(),
            job.workers());
    Packing packing =
        new Packing(new LexemePacker(packer, typing.signature()), job.progress(), target);
    Consumer<Entry> caseCheck = LexiconJob.caseCheck(ignoreCase);
    TableNotes notes = new TableNotes();
    Queue<Supplier<Runnable>> tasks = new ArrayDeque<>();
    Consumer<Gatherer.Gathered> packLater = lexeme -> tasks.add(() -> packing.prepare(lexeme));
    for (Lexicon lexicon : lexicons) {
      lexicon.forEach(
          statement -> {
            if (statement instanceof Statement.Definition definition) {
              Entry entry = definition.entry();
              caseCheck.accept(entry);
              readings.forEach(entry, reading -> gatherer.add(entry, reading, packLater));
            } else if (statement instanceof Statement.Note note) {
              notes.add(note, job.workers());
            } else {
              tasks.add(() -> target.prepare(statement));
            }
          });
    }
    Gatherer.Totals totals = gatherer.finish();
    notes.warnOfColumns(job.workers());
    notes.notes(Position.NONE).forEach(note -> tasks.add(() -> target.prepare(note)));
    job.progress().start("packing", totals.lexemes());
    while (!tasks.isEmpty()) {
      job.workers().submit(tasks.remove());
    }
    job.workers().finish();
    return new Summary(totals.readings(), totals.size(), totals.lexemes(), packing.sizeAfter);
  }

  private Runnable prepare(Gatherer.Gathered lexeme) {
    Template packed = lexeme.packed(packer);
    long size = packed.entry().root().size();
    Runnable write = target.prepare(packed, packed.entry());
    return () -> {
      write.run();
      sizeAfter += size;
      progress.step();
    };
  }
}
