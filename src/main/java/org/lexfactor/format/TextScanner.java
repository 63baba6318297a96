package org.lexfactor.format;

import java.io.IOException;
import java.io.Reader;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/**
 * Text with the comments of Lisp, which TDL has too, read as it is needed. Offsets count from where
 * it was last told to {@link #forget}.
 */
public abstract class TextScanner {
  public static final int END = -1;

  // A scanner reads these itself, as it does so for every character.
  protected char[] buffer = new char[1 << 13];
  protected int start;
  protected int at;

  private final Reader reader;
  private final LineCounter lines;
  private int limit;

  protected TextScanner(String file, Reader reader) {
    this.reader = reader;
    lines = new LineCounter(new Position(file, 1, 1));
  }

  /** Lets the text begin here. */
  protected final void forget() {
    lines.restartAt(buffer, start, offset());
    start = at;
  }

  public final int offset() {
    return at - start;
  }

  public final String text(int from, int to) {
    return new String(buffer, start + from, to - from);
  }

  /** Returns a character from here on, without skipping anything. */
  public final int ahead(int distance) {
    while (at + distance >= limit) {
      if (!fill()) {
        return END;
      }
    }
    return buffer[at + distance];
  }

  private boolean fill() {
    if (limit == buffer.length) {
      char[] target = start > limit / 2 ? buffer : new char[Math.multiplyExact(limit, 2)];
      System.arraycopy(buffer, start, target, 0, limit - start);
      buffer = target;
      at -= start;
      limit -= start;
      start = 0;
    }
    try {
      int count = reader.read(buffer, limit, buffer.length - limit);
      limit += Math.max(count, 0);
      return count > 0;
    } catch (IOException e) {
      throw Input.unreadable(position(offset()), e);
    }
  }

  /** Tells whether this text, which is given in lower case, stands right here in any case. */
  public final boolean sees(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.toLowerCase(ahead(i)) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  protected final void skipRestOfLine() {
    for (int c = ahead(0); c != END && c != '\n' && c != '\r'; c = ahead(0)) {
      at++;
    }
  }

  /** Skips the {@code #| comment |#} that begins here. If that never ends, it stays and says no. */
  protected final boolean skipBlockComment(boolean nests) {
    int from = offset();
    int open = 0;
    do {
      if (ahead(0) == END) {
        at = start + from;
        return false;
      }
      int change = sees("#|") && (nests || open == 0) ? 1 : sees("|#") ? -1 : 0;
      open += change;
      at += change == 0 ? 1 : 2;
    } while (open > 0);
    return true;
  }

  protected final LexiconException unclosedComment() {
    return error(offset(), "this comment is never closed with |#");
  }

  public final Position position(int offset) {
    return lines.at(buffer, start, offset);
  }

  public final LexiconException error(int offset, String problem) {
    return new LexiconException(position(offset), problem);
  }
}
