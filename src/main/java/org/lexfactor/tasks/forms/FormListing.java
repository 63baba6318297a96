package org.lexfactor.tasks.forms;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.ObjectArrays;
import com.google.common.collect.Streams;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.threads.DeepStack;

/** Lists the forms of a grammar or a lexicon, entry by entry. It packs nothing. */
public final class FormListing {
  /** Where the forms of each entry go. */
  @FunctionalInterface
  public interface Target {
    /** Does what can be done on any thread, and returns what must be done in order. */
    Runnable prepare(List<? extends WordForm> forms);
  }

  /** The rows, how many of them are words, and the entries that failed. */
  public record Summary(long rows, long words, long failed) {}

  private final FormSource source;
  private final FormColumns columns;
  private final Observations seen = new Observations();
  private long rows;
  private long words;

  public FormListing(FormSource source, FormColumns columns) {
    this.source = source;
    this.columns = columns;
  }

  /** Passes on the forms of each entry as it is finished. */
  public Summary run(Target target) {
    source.checkSize(Remedy.SAMPLE_FORMS);
    try {
      return list(target);
    } catch (LexiconException e) {
      // The check can miss an entry, which is then refused when its turn comes.
      if (!e.remedies().contains(Remedy.BOUND_CHAINS)) {
        throw e;
      }
      throw new LexiconException(
          e.position(),
          e.problem(),
          ObjectArrays.concat(Remedy.SAMPLE_FORMS, e.remedies().toArray(Remedy[]::new)));
    }
  }

  /** Does the same, where the size has been checked. */
  public Summary list(Target target) {
    source.progress().start("listing", source.entries().size());
    for (Entry entry : source.entries()) {
      source.workers().submit(() -> prepare(entry, target));
    }
    source.workers().finish();
    warn();
    return new Summary(rows, words, seen.failed().size());
  }

  private Runnable prepare(Entry entry, Target target) {
    Observations own = new Observations();
    Runnable write = Undecidable.reportFor(entry, () -> prepare(source.forms(entry, own), target));
    return () -> {
      seen.add(own);
      write.run();
      source.progress().step();
    };
  }

  private Runnable prepare(List<? extends WordForm> all, Target target) {
    List<? extends WordForm> forms = columns.distinct(all);
    int count = forms.size();
    int ownWords = source instanceof GrammarForms grammar ? grammar.countWords(forms) : count;
    Runnable write = target.prepare(forms);
    return () -> {
      rows += count;
      words += ownWords;
      write.run();
    };
  }

  private void warn() {
    if (rows > 0) {
      columns.warn(source.workers());
    }
    source.warn(seen, /* ofUnusedRules= */ true);
  }

  /** Returns the forms, each entry's when they are asked for. Warnings of the whole come last. */
  public Stream<WordForm> lazily() {
    Consumer<Entry> sizeCheck = source.sizeCheckInTurn();
    Iterator<Entry> entries = source.entries().iterator();
    return Streams.stream(
            new AbstractIterator<List<? extends WordForm>>() {
              @Override
              protected @Nullable List<? extends WordForm> computeNext() {
                if (!entries.hasNext()) {
                  warn();
                  return endOfData();
                }
                Entry entry = entries.next();
                return DeepStack.call(
                    () ->
                        Undecidable.reportFor(
                            entry,
                            () -> {
                              sizeCheck.accept(entry);
                              return counted(columns.distinct(source.forms(entry, seen)));
                            }));
              }
            })
        .flatMap(List::stream);
  }

  private List<? extends WordForm> counted(List<? extends WordForm> forms) {
    rows += forms.size();
    return forms;
  }

  /** Passes on some forms at random. */
  public Summary sample(int size, long seed, Target target) {
    source.sample(size, seed).forEach(forms -> prepare(forms, target).run());
    if (rows > 0) {
      columns.warn(source.workers());
    }
    return new Summary(rows, words, 0);
  }
}
