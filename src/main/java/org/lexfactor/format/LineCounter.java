package org.lexfactor.format;

import org.lexfactor.model.Position;

/**
 * Finds the line and column of an offset in a text, by counting on from the last one that was asked
 * for. CR, LF and CR LF each end a line, and a column is a whole character.
 */
public final class LineCounter {
  private Position start;
  private boolean startsAfterReturn;
  private Position counted;
  private int countedOffset;

  public LineCounter(Position start) {
    this.start = start;
    counted = start;
  }

  /** Takes a buffer, and the index at which the text begins in it. */
  public Position at(char[] buffer, int begin, int offset) {
    if (offset < countedOffset) {
      counted = start;
      countedOffset = 0;
    }
    int line = counted.line();
    int column = counted.column();
    int end = begin + offset;
    for (int next = begin + countedOffset; next < end; ) {
      int i = skipPlain(buffer, next, end);
      column += i - next;
      next = i + 1;
      if (i == end) {
        break;
      }
      char c = buffer[i];
      if (c == '\r' || c == '\n') {
        line += c == '\n' && (i > begin ? buffer[i - 1] == '\r' : startsAfterReturn) ? 0 : 1;
        column = 1;
      } else if (!Character.isLowSurrogate(c)) {
        column++;
      }
    }
    countedOffset = offset;
    counted = new Position(start.file(), line, column);
    return counted;
  }

  /** Every character of a file passes here, and Java optimizes so small a loop early. */
  private static int skipPlain(char[] buffer, int from, int end) {
    int i = from;
    while (i < end && buffer[i] > '\r' && buffer[i] < Character.MIN_LOW_SURROGATE) {
      i++;
    }
    return i;
  }

  /** Lets the text begin at an offset, so that the buffer need not keep what is before it. */
  void restartAt(char[] buffer, int begin, int offset) {
    start = at(buffer, begin, offset);
    startsAfterReturn = offset > 0 ? buffer[begin + offset - 1] == '\r' : startsAfterReturn;
    countedOffset = 0;
  }
}
