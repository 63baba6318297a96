package org.lexfactor.morphology.census;

import java.util.List;

/**
 * What a walk over the continuations of one family has seen.
 *
 * @param graph the derivations within all bounds
 * @param pastAffixBound also those with more affixes than the configuration allows
 * @param hidden the features that the states of the first graph go without
 * @param work what all the walks for it took
 */
public record Census(
    ContinuationGraph graph, ContinuationGraph pastAffixBound, List<String> hidden, long work) {
  /** Tells whether every state was seen. */
  public boolean isFinished() {
    return graph.isFinished();
  }
}
