package org.lexfactor.format.tdl;

import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.format.Statement;
import org.lexfactor.model.LexiconException;
import org.lexfactor.nodes.ListTypes;

/** Reads a grammar's file statement by statement, each with its text, and passes over any fault. */
final class VerbatimReader {
  /**
   * A statement's text, with the comments before it.
   *
   * @param statement null if the text is no TDL, or only the comments that end the file
   */
  record Piece(String text, @Nullable Statement statement) {}

  private final TdlReader reader;

  VerbatimReader(Input input) {
    // The reader would forget the text of a statement that it skips with a warning.
    reader =
        new TdlReader(
            input,
            ListTypes.DEFAULT,
            (position, message, remedies) -> {
              throw new LexiconException(position, message);
            });
  }

  TdlScanner scanner() {
    return reader.scanner();
  }

  /** Returns the next piece, or null at the end. */
  @Nullable Piece next() {
    Statement statement = null;
    try {
      statement = reader.next();
    } catch (LexiconException fault) {
      skipFaulty();
    }
    String text = scanner().text(0, scanner().offset());
    return text.isEmpty() ? null : new Piece(text, statement);
  }

  private void skipFaulty() {
    scanner().rewind(0);
    try {
      scanner().peekAtAffix();
    } catch (LexiconException unclosedComment) {
      // It has taken the rest of the file.
    }
    scanner().skipStatement();
  }
}
