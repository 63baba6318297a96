package org.lexfactor.tasks.io;

import java.util.List;
import java.util.function.Function;
import org.lexfactor.format.table.Row;
import org.lexfactor.format.table.TableWriter;

/** Where the rows of a table go. */
@FunctionalInterface
public interface TableTarget {
  /** Does what can be done on any thread, and returns what must be done in order. */
  Runnable prepare(List<Row> batch);

  /** Writes a table, whose rows the work passes to a target. */
  static <T> T write(Sink sink, TableWriter writer, Function<TableTarget, T> work) {
    sink.write(writer.opening());
    T result =
        work.apply(
            batch -> {
              if (!writer.isConcurrent()) {
                return () -> sink.write(writer.bytes(batch));
              }
              byte[] text = writer.bytes(batch);
              return () -> sink.write(text);
            });
    sink.write(writer.closing());
    return result;
  }
}
