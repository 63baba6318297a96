package org.lexfactor.tasks.lookup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.table.WordList;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.morphology.lookup.WordLookup;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.names.Names;
import org.lexfactor.support.threads.Progress;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.GrammarForms;

/**
 * Looks up the words of a list in batches, and passes on their answers in order. Its memory does
 * not grow with the list.
 *
 * @param <T> a row or an entry
 */
public final class ListLookup<T> {
  /** How many words were looked up, how many of them are unknown, and the others' answers. */
  public record Summary(long words, long unknown, long answers) {}

  /** Where the answers go. */
  @FunctionalInterface
  public interface Output<T> {
    /** Does what can be done on any thread, and returns what must be done in order. */
    Runnable prepare(List<T> answers);
  }

  /**
   * All that comes of one word, wherever it stands in the list.
   *
   * @param remarks notes and warns of what it must, for a place in the list; null for most words
   */
  private record Answer<T>(List<T> items, Kind kind, @Nullable Consumer<Position> remarks) {}

  private enum Kind {
    KNOWN,
    UNKNOWN,
    BLANK
  }

  /** A word takes microseconds, which is less than handing it to a thread. */
  private static final int FIRST_BATCH = 64;

  private static final int LARGEST_BATCH = 1_024;

  /** In a lexicon, keeping more answers alive would cost more than working them out again. */
  private static final long REMEMBERED_OF_A_LEXICON = 2_048;

  private static final long REMEMBERED_OF_A_GRAMMAR =
      Math.min(Runtime.getRuntime().maxMemory() >> 10, 1 << 19);

  private final FormSource source;
  private final WordLookup lookup;
  private final Answers<T> answers;
  private final Function<List<Remedy>, String> advice;
  private final Output<T> output;
  private final @Nullable Runnable afterEachWord;
  private final Recent<String, Answer<T>> recent;
  private final Observations seen = new Observations();
  private final CountedWords onlyForParser = new CountedWords();
  private final CountedWords forGenerics = new CountedWords();
  private List<WordList.Word> batch = new ArrayList<>();
  private long known;
  private long unknown;
  private long written;

  /**
   * Indexes the stems.
   *
   * @param advice words the remedies for an unknown word
   * @param afterEachWord marks the end of an answer, for a blank line too
   */
  public ListLookup(
      FormSource source,
      Answers<T> answers,
      Function<List<Remedy>, String> advice,
      Output<T> output,
      @Nullable Runnable afterEachWord) {
    this.source = source;
    this.answers = answers;
    this.advice = advice;
    this.output = output;
    this.afterEachWord = afterEachWord;
    lookup = source.lookup(source.workers());
    recent =
        new Recent<>(
            source instanceof GrammarForms ? REMEMBERED_OF_A_GRAMMAR : REMEMBERED_OF_A_LEXICON);
  }

  /** Answers each word that some reader passes on. */
  public Summary run(Consumer<Consumer<WordList.Word>> words) {
    Workers workers = source.workers();
    source.progress().start("looking up", Progress.UNKNOWN);
    workers.finishAfter(
        () -> {
          words.accept(this::add);
          submit();
        });
    lookup.warn(seen, workers);
    onlyForParser.named().ifPresent(named -> WordLookup.warnOfParser(named, workers));
    forGenerics.named().ifPresent(named -> WordLookup.warnOfGenerics(named, workers));
    if (known > 0) {
      answers.warn(workers);
    }
    return new Summary(known + unknown, unknown, written);
  }

  /** Passes on the answers to all words so far. The reader calls it before it waits for more. */
  public void catchUp() {
    submit();
    source.workers().finish();
  }

  private void add(WordList.Word word) {
    batch.add(word);
    if (batch.size() >= Math.min(FIRST_BATCH + known / FIRST_BATCH, LARGEST_BATCH)) {
      submit();
    }
  }

  private void submit() {
    List<WordList.Word> words = batch;
    if (!words.isEmpty()) {
      batch = new ArrayList<>(words.size());
      source.workers().submit(() -> prepare(words));
    }
  }

  private Runnable prepare(List<WordList.Word> words) {
    List<Answer<T>> own = new ArrayList<>(words.size());
    List<T> items = new ArrayList<>(2 * words.size());
    List<Runnable> writes = new ArrayList<>();
    for (WordList.Word word : words) {
      Answer<T> answer = answer(word);
      own.add(answer);
      if (afterEachWord == null) {
        items.addAll(answer.items);
      } else {
        Collections.addAll(writes, output.prepare(answer.items), afterEachWord);
      }
    }
    writes.add(output.prepare(items));
    return () -> {
      for (int i = 0; i < own.size(); i++) {
        count(own.get(i), words.get(i).position());
      }
      writes.forEach(Runnable::run);
    };
  }

  private void count(Answer<T> answer, Position place) {
    if (answer.kind == Kind.KNOWN) {
      known++;
      written += answer.items.size();
    } else if (answer.kind == Kind.UNKNOWN) {
      unknown++;
    }
    if (answer.remarks != null) {
      answer.remarks.accept(place);
    }
    source.progress().step();
  }

  private Answer<T> answer(WordList.Word word) {
    Answer<T> answer = recent.get(word.written());
    if (answer == null) {
      answer = workOut(word);
      long weight = word.written().length() / 64;
      for (T item : answer.items) {
        weight += answers.weight(item);
      }
      recent.put(word.written(), answer, weight);
    }
    return answer;
  }

  private Answer<T> workOut(WordList.Word word) {
    boolean isBlankLine = word.written().isEmpty() && !word.position().equals(Position.NONE);
    WordLookup.Analyses found =
        isBlankLine ? null : lookup.analyse(word.written(), word.position());
    if (found != null && found.forms().isEmpty() && !word.cleaned().equals(word.written())) {
      found = word.cleaned().isEmpty() ? null : lookup.analyse(word.cleaned(), word.position());
    }
    if (found == null) {
      return new Answer<>(List.of(), Kind.BLANK, null);
    }
    if (found.forms().isEmpty()) {
      return unknown(Names.composed(WordKeys.trimmed(word.cleaned())), found);
    }
    Observations met = found.seen();
    return new Answer<>(
        answers.of(found.forms()), Kind.KNOWN, met.hasTroubles() ? place -> seen.add(met) : null);
  }

  private Answer<T> unknown(String word, WordLookup.Analyses none) {
    Supplier<String> why = () -> lookup.explain(word, none, advice);
    List<T> items = answers.ofUnknown(word, why);
    // A table for programs has no room for the reason, and a lexicon none for the word.
    Optional<String> warning =
        items.isEmpty()
            ? Optional.of(word + " is unknown: " + why.get())
            : answers.explains()
                ? Optional.empty()
                : lookup.whyNoWord(word).map(reason -> word + " is no word: " + reason);
    Topic topic = items.isEmpty() ? Topic.UNKNOWN_WORDS : Topic.UNFINISHED_FORMS;
    return new Answer<>(
        items,
        Kind.UNKNOWN,
        place -> {
          seen.add(none.seen());
          if (none.onlyForParser()) {
            onlyForParser.add(word);
          } else if (lookup.asGeneric(word).isPresent()) {
            forGenerics.add(word);
          }
          warning.ifPresent(text -> source.workers().about(topic).warn(place, text));
        });
  }
}
