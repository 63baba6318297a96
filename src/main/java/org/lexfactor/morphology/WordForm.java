package org.lexfactor.morphology;

import java.util.List;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.model.Entry;

/** A spelling of an entry with one reading: a grammar's derivation, or a row of a lexicon. */
public interface WordForm {
  /** Returns the words with spaces between them. */
  String spelling();

  /** In a lexicon, returns the lexeme, under the name of its lemma. */
  Entry entry();

  /**
   * Returns the names of the rules, innermost first. In a lexicon it is the tag, if there is one.
   */
  List<String> chain();

  /** Returns the chain as a table shows it. */
  String label();

  /** Returns the reading with {@link Holes holes}. Forms that inflect alike have the very same. */
  Graph pattern();

  /** Returns what goes in the holes. */
  List<String> strings();

  default Graph reading() {
    return pattern().filled(strings());
  }

  /** Words where a form comes from: {@code dog + plural}. */
  static String origin(String entry, String chain) {
    return chain.isEmpty() ? entry : entry + " + " + chain;
  }

  default String origin() {
    return origin(entry().name(), label());
  }
}
