package org.lexfactor.tasks.classes;

import java.util.List;
import java.util.Map;
import org.lexfactor.model.Position;

/**
 * The rows of one lemma with one part of speech.
 *
 * @param partOfSpeech empty if they do not show one
 * @param rows no two have the same form and features
 */
public record Lexeme(String name, String partOfSpeech, List<Row> rows) {

  /** A form in a cell, which its features name. */
  public record Row(String form, String tag, Map<String, String> features, Position position) {}
}
