package org.lexfactor.tasks.rules;

import java.util.List;

/**
 * The form that comes nearest to a word, where none is reached.
 *
 * @param lacks where it clashes with the description of a word, each as a part of a sentence
 * @param takers the phrase rules that are so lax as to take it all the same
 */
record DeadEnd(Example form, List<String> lacks, List<String> takers) {
  DeadEnd nearer(DeadEnd other) {
    return other.lacks.size() < lacks.size() ? other : this;
  }
}
