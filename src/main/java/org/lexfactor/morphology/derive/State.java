package org.lexfactor.morphology.derive;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.grammar.TokenList.Tokens;
import org.lexfactor.model.Term;
import org.lexfactor.nodes.Holes;

/**
 * A reading with holes for the strings that no rule or type names. <i>dogs</i> and <i>cats</i> are
 * in one state.
 */
public final class State {
  /**
   * What makes two states the same.
   *
   * @param hasOpenSpelling whether the reading lacks the words, which are then its input's
   * @param tokens those that the parser would have put into the reading
   */
  record Key(
      Graph graph, List<Term> words, boolean isList, boolean hasOpenSpelling, Tokens tokens) {}

  private static final AtomicLong CREATED = new AtomicLong();

  final Key key;

  /** For each word its hole's number, or -1. */
  final int[] wordHoles;

  /** The steps that have not failed yet, in the order of the rules; null until they are needed. */
  volatile Step @Nullable [] steps;

  /** Whether it unifies with the description that selects derivations, once that is known. */
  volatile @Nullable Boolean isWanted;

  /** See {@link #comparesStrings}. */
  volatile boolean comparesStrings;

  /** Whether the syntax takes it, once that is known. */
  volatile @Nullable Boolean isWord;

  private final @Nullable Supplier<Optional<Graph>> spelled;
  private final long id = CREATED.incrementAndGet();

  State(Key key, Function<Key, Optional<Graph>> speller) {
    this.key = key;
    spelled = key.hasOpenSpelling ? Suppliers.memoize(() -> speller.apply(key)) : null;
    wordHoles = new int[key.words.size()];
    Arrays.setAll(wordHoles, word -> Holes.number(key.words.get(word)));
  }

  /** Returns what the next rule takes, in which a spelling that was left open is still open. */
  public Graph graph() {
    return key.graph;
  }

  /** Returns the reading, with holes. It has its spelling, unless it rules that out. */
  public Graph reading() {
    return spelled == null ? key.graph : spelled.get().orElse(key.graph);
  }

  /** Tells whether the words that it took over from its input clash with its reading. */
  public boolean rulesOutSpelling() {
    return spelled != null && spelled.get().isEmpty();
  }

  /**
   * Tells whether a rule has compared two of its strings, or has made one the spelling. The result
   * may then differ from entry to entry, by any letter.
   */
  public boolean comparesStrings() {
    return comparesStrings;
  }

  /** Returns a number that no other state has, to remember it by without keeping it. */
  public long id() {
    return id;
  }
}
