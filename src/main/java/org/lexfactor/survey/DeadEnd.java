package org.lexfactor.survey;

import java.util.List;

/**
 * The form that comes nearest to a word, where none is reached.
 *
 * @param lacks where it clashes with the description of a word, each as a part of a sentence
 */
record DeadEnd(Example form, List<String> lacks) {
  DeadEnd nearer(DeadEnd other) {
    return other.lacks.size() < lacks.size() ? other : this;
  }
}
