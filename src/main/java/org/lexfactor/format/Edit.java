package org.lexfactor.format;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.lexfactor.model.Position;

/** A stretch of a text, and what takes its place. Offsets count the text's {@code char}s. */
public record Edit(int start, int end, String replacement) {
  public static final Comparator<Edit> IN_ORDER =
      Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end);

  /** Returns the offset of a line and column in a text. */
  public static ToIntFunction<Position> offsetsIn(String text) {
    List<Integer> lineStarts = new ArrayList<>(List.of(0));
    Pattern.compile("\r\n?|\n").matcher(text).results().forEach(end -> lineStarts.add(end.end()));
    return place -> text.offsetByCodePoints(lineStarts.get(place.line() - 1), place.column() - 1);
  }

  /** Makes edits that do not overlap. */
  public static String apply(List<Edit> edits, String text) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Edit edit : ImmutableList.sortedCopyOf(IN_ORDER, edits)) {
      result.append(text, copied, edit.start).append(edit.replacement);
      copied = edit.end;
    }
    return result.append(text, copied, text.length()).toString();
  }

  /** Does the same to an encoded text. Each other byte stays, even one that is no character. */
  static void apply(List<Edit> edits, byte[] text, Charset charset, OutputStream out)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(text);
    CharsetDecoder decoder = charset.newDecoder();
    int copied = 0;
    for (Edit edit : ImmutableList.sortedCopyOf(IN_ORDER, edits)) {
      int from = bytes.position();
      skip(edit.start - copied, bytes, decoder);
      out.write(text, from, bytes.position() - from);
      out.write(edit.replacement.getBytes(charset));
      skip(edit.end - edit.start, bytes, decoder);
      copied = edit.end;
    }
    out.write(text, bytes.position(), bytes.remaining());
  }

  /** A stray byte is one character, as it is to {@link StrictReader}. */
  private static void skip(int count, ByteBuffer bytes, CharsetDecoder decoder) {
    CharBuffer chars = CharBuffer.allocate(count);
    while (decoder.decode(bytes, chars, true).isError() && chars.hasRemaining()) {
      chars.put((char) bytes.get());
    }
  }
}
