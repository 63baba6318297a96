package org.lexfactor.format.ale;

import java.util.List;
import org.lexfactor.format.Input;
import org.lexfactor.model.Entry;

/**
 * Reads a type hierarchy from ALE's {@code sub} and {@code intro} clauses, or TRALE's signature.
 */
public final class AleSignature {
  private AleSignature() {}

  /** Tells whether this whole text is a signature of either kind. */
  public static boolean recognizes(String text) {
    return TraleSignature.recognizes(text) || SignatureClauses.recognizes(text);
  }

  /**
   * Returns a definition, as TDL would give it, for each type other than {@code bot}: its direct
   * supertypes, and the features that are declared on it.
   */
  public static List<Entry> read(Input input) {
    String text = input.text();
    Declarations declarations = new Declarations();
    if (TraleSignature.recognizes(text)) {
      new TraleSignature(input.name(), declarations).read(text);
    } else {
      new SignatureClauses(new PrologScanner(input.name(), text), declarations).read();
    }
    return declarations.definitions();
  }
}
