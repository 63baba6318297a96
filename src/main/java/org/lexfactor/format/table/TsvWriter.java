package org.lexfactor.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes cells between tabs, without quotes, so that {@code cut} and {@code awk} can read them. */
final class TsvWriter implements TableWriter {
  private record Encoded(String cell, byte[] bytes) {}

  private final List<String> columns;

  /** Entries, chains and values recur, and encoding them anew took half the time of a listing. */
  private final @Nullable Encoded[] recent = new Encoded[1 << 15];

  TsvWriter(List<String> columns) {
    this.columns = columns;
  }

  @Override
  public String opening() {
    return rows(List.of(Row.of(columns)));
  }

  @Override
  public String rows(List<Row> batch) {
    return new String(bytes(batch), UTF_8);
  }

  @Override
  public byte[] bytes(List<Row> batch) {
    int width = columns.size();
    byte[][] cells = new byte[batch.size() * width][];
    int next = 0;
    int length = 0;
    for (Row row : batch) {
      List<String> own = row.cells();
      for (int i = 0; i < width; i++) {
        cells[next] = i == 0 ? encode(own.get(i)) : recall(own.get(i));
        length += cells[next++].length + 1;
      }
    }
    byte[] text = new byte[length];
    int end = 0;
    for (int start = 0; start < cells.length; start += width) {
      for (int i = start; i < start + width; i++) {
        System.arraycopy(cells[i], 0, text, end, cells[i].length);
        end += cells[i].length;
        text[end++] = '\t';
      }
      text[end - 1] = '\n';
    }
    return text;
  }

  private byte[] recall(String cell) {
    int slot = (cell.hashCode() * 0x9E3779B9) >>> (Integer.numberOfLeadingZeros(recent.length) + 1);
    Encoded known = recent[slot];
    if (known == null || !known.cell.equals(cell)) {
      known = new Encoded(cell, encode(cell));
      recent[slot] = known;
    }
    return known.bytes;
  }

  private static byte[] encode(String cell) {
    byte[] bytes = cell.getBytes(UTF_8);
    for (byte one : bytes) {
      // The control characters past ASCII begin with 0xC2.
      if ((one >= 0 && one < ' ') || one == 0x7F || one == (byte) 0xC2) {
        return Cells.visible(cell).getBytes(UTF_8);
      }
    }
    return bytes;
  }
}
