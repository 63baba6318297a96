package org.lexfactor.tasks.lexicon;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lexfactor.format.LexiconEditor;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Format;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.modularize.Modularizer;
import org.lexfactor.nodes.Revision;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.io.Selection;
import org.lexfactor.tasks.io.Sink;
import org.lexfactor.tasks.io.Target;

/** Splits every group into its independent groups. */
public final class Modularization {
  /** How many entries were read, how many classes were kept, and how many of both changed. */
  public record Summary(long read, long classes, long rewritten) {}

  private final AtomicLong rewritten = new AtomicLong();
  private long read;
  private long classes;
  private Position lastAsked = Position.NONE;

  private Modularization() {}

  /** Passes each entry on, to be written anew. */
  public static Summary run(Lexicon lexicon, Workers workers, Target target) {
    Modularization run = new Modularization();
    long read = LexiconPass.apply(lexicon, run::modularize, workers, target).read();
    return new Summary(read, 0, run.rewritten.get());
  }

  private Entry modularize(Entry entry) {
    Entry modular = Modularizer.modularize(entry);
    rewritten.addAndGet(modular.equals(entry) ? 0 : 1);
    return modular;
  }

  /** Does as {@link #edit} on a file that must be in a format which can be edited. */
  public static Summary editFile(
      Path file, LexiconSource.Options how, Selection selection, Function<Format, Sink> opener) {
    try (LexiconSource source = LexiconSource.of(file, how, selection.looksAhead())) {
      Optional<LexiconEditor> editor = source.editor(how.warnings());
      if (editor.isEmpty()) {
        throw new LexiconException(
            new Position(file.toString(), 0, 0),
            "only TDL and TEI can be changed where they stand; read the entries, and modularize those");
      }
      return Sink.fill(
          opener.apply(source.format()),
          sink -> {
            Summary summary = edit(source, editor.get(), selection, sink);
            selection.warnOfUnused(how.warnings());
            return summary;
          });
    }
  }

  /** Copies a file with nothing changed but the groups of the selected entries. */
  public static Summary edit(
      LexiconSource source, LexiconEditor editor, Selection selection, Sink sink) {
    Modularization run = new Modularization();
    Predicate<Entry> selects = selection.in(source);
    LexiconEditor.Reviser reviser =
        new LexiconEditor.Reviser() {
          @Override
          public Revision revise(Entry entry, Predicate<Disjunction> pinned) {
            return selects.test(entry) ? run.revise(entry, pinned) : Revision.NONE;
          }

          @Override
          public Revision reviseClass(Entry body) {
            return selects.test(body) ? run.reviseClass(body) : Revision.NONE;
          }
        };
    sink.write(out -> source.edit(editor, out, reviser));
    return new Summary(run.read, run.classes, run.rewritten.get());
  }

  private Revision reviseClass(Entry body) {
    Revision revision = Modularizer.revise(body, disjunction -> false);
    classes++;
    rewritten.addAndGet(revision.isEmpty() ? 0 : 1);
    return revision;
  }

  private Revision revise(Entry entry, Predicate<Disjunction> pinned) {
    Revision revision = Modularizer.revise(entry, pinned);
    // An editor may ask again about the same entry.
    if (!entry.position().equals(lastAsked)) {
      lastAsked = entry.position();
      read++;
      rewritten.addAndGet(revision.isEmpty() ? 0 : 1);
    }
    return revision;
  }
}
