package org.lexfactor.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.support.diagnostics.Warnings;

/** Decodes bytes, and tells the line and column of any that the encoding does not allow. */
final class StrictReader extends Reader {
  private static final int BUFFER = 1 << 13;

  private final InputStream stream;
  private final CharsetDecoder decoder;
  private final LineCounter lines;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private @Nullable Warnings tolerated;
  private boolean warned;
  private boolean drained;

  StrictReader(InputStream stream, Charset charset, String file) {
    this.stream = stream;
    this.decoder = charset.newDecoder();
    lines = new LineCounter(new Position(file, 1, 1));
  }

  /** Reads stray bytes as Latin-1 from now on, with one warning. */
  void tolerate(Warnings warnings) {
    tolerated = warnings;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    if (!chars.hasRemaining() && !decode()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private boolean decode() {
    chars.clear();
    while (chars.position() == 0 && (bytes.hasRemaining() || !drained)) {
      CoderResult result = decoder.decode(bytes, chars, drained);
      if (chars.position() == 0 && result.isError()) {
        chars.put(strayByte());
      } else if (chars.position() == 0 && result.isUnderflow() && !drained) {
        // With text at hand it reads no further, since a pipe may wait for an answer to that.
        bytes.compact();
        int count = readBytes();
        drained = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
      }
    }
    chars.flip();
    lines.restartAt(chars.array(), 0, chars.limit());
    return chars.hasRemaining();
  }

  private int readBytes() {
    try {
      return stream.read(bytes.array(), bytes.position(), bytes.remaining());
    } catch (IOException e) {
      throw Input.unreadable(position(), e);
    }
  }

  private char strayByte() {
    int stray = bytes.get() & 0xFF;
    Position position = position();
    String problem =
        String.format(Locale.ROOT, "byte 0x%02X is not valid %s", stray, decoder.charset());
    if (tolerated == null) {
      throw new LexiconException(position, problem, Remedy.NAME_ENCODING);
    }
    if (!warned) {
      warned = true;
      tolerated.warn(
          position, problem + "; such bytes are read as ISO-8859-1", Remedy.NAME_ENCODING);
    }
    return (char) stray;
  }

  private Position position() {
    return lines.at(chars.array(), 0, 0);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
