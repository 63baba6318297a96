package org.lexfactor.format.tdl.classes;

import org.lexfactor.format.Statement;
import org.lexfactor.model.Entry;

/** How the parts of plain TDL are spelled, which the writer of classes puts together. */
public interface PlainTdl {
  String name(String name);

  String string(String value);

  /** Returns what stands before an entry's body. */
  String head(Entry entry);

  /** Adds an entry's body to a text, which has its head. */
  void body(Entry entry, StringBuilder text);

  /** Returns what follows an entry's body. */
  String ending(Entry entry);

  String statement(Statement statement);

  /** Refuses an entry with two names that TDL cannot tell apart. */
  void check(Entry entry);
}
