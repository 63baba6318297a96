package org.lexfactor.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** Turns a table into text: the opening, then its rows in batches, then the closing. */
public interface TableWriter {
  default String opening() {
    return "";
  }

  /** Returns the text of some rows. In a list of forms, a batch is all the rows of one entry. */
  String rows(List<Row> batch);

  /** Returns a table that has only these rows. */
  default String whole(List<Row> rows) {
    return opening() + rows(rows) + closing();
  }

  default byte[] bytes(List<Row> batch) {
    return rows(batch).getBytes(UTF_8);
  }

  /** Returns the rows that it has held back, for a reader who is waiting for them. */
  default String held() {
    return "";
  }

  default String closing() {
    return "";
  }

  /** Tells whether {@link #rows} may be called from several threads, in any order. */
  default boolean isConcurrent() {
    return true;
  }
}
