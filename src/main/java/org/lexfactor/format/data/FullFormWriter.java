package org.lexfactor.format.data;

import java.util.Collection;
import org.lexfactor.model.FormFormat;
import org.lexfactor.support.diagnostics.Warnings;

/** Writes forms with their lemmas and tags. One thread may use it. */
public interface FullFormWriter {
  static FullFormWriter of(FormFormat format) {
    return switch (format) {
      case UNIMORPH, ANALYSES -> new RowWriter(format);
      case LEXC -> new LexcWriter();
      case DICTIONARY -> new DictionaryWriter();
    };
  }

  default String opening() {
    return "";
  }

  /** Returns the text for all the distinct forms of one lexeme, unless that must wait. */
  String lexeme(Collection<TaggedForm> forms);

  /** Returns the rest of the text, and warns of what the format could not hold. */
  String closing(Warnings warnings);
}
