package org.lexfactor.morphology.census;

import java.util.List;

/**
 * All that one family can derive, as a graph of continuations.
 *
 * @param graph the derivations within all bounds
 * @param pastAffixBound also those with more affixes than the configuration allows
 * @param hidden the features, such as {@code RELS}, that its states leave out as they grow in a
 *     loop
 * @param work what it took to find out
 */
public record Census(
    ContinuationGraph graph, ContinuationGraph pastAffixBound, List<String> hidden, long work) {
  /** Tells whether every state was seen. */
  public boolean isFinished() {
    return graph.isFinished();
  }
}
