package org.lexfactor.tasks.lookup;

import java.util.List;
import java.util.function.Supplier;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.support.diagnostics.Warnings;

/**
 * What a lookup writes for each word: rows, or entries. Several threads may use it.
 *
 * @param <T> a row or an entry
 */
public interface Answers<T> {
  /** Returns what stands for the forms of one word, of which there is at least one. */
  List<T> of(List<WordForm> forms);

  /** Returns what stands for an unknown word. With nothing, the word gets a warning. */
  List<T> ofUnknown(String word, Supplier<String> why);

  /** Tells whether it shows why a word is unknown. */
  boolean explains();

  /** Returns roughly how many rows one of its answers takes the memory of. */
  default long weight(T answer) {
    return 1;
  }

  /** Gives the warnings about all the answers. */
  default void warn(Warnings warnings) {}
}
