package org.lexfactor.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lexfactor.model.Position;

/** A stretch of a text, and what takes its place. Offsets count the text's {@code char}s. */
public record Edit(int start, int end, String replacement) {
  public static final Comparator<Edit> IN_ORDER =
      Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end);

  public static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

  /** Returns edits whose lines end as the first line of a text does. */
  public static List<Edit> withLineEndsOf(String text, List<Edit> edits) {
    String lineEnd =
        LINE_END.matcher(text).results().findFirst().map(MatchResult::group).orElse("\n");
    return edits.stream()
        .map(edit -> new Edit(edit.start, edit.end, edit.replacement.replaceAll("\r?\n", lineEnd)))
        .toList();
  }

  /** Returns the offset of a line and column in a text. */
  public static ToIntFunction<Position> offsetsIn(String text) {
    List<Integer> lineStarts = new ArrayList<>(List.of(0));
    LINE_END.matcher(text).results().forEach(end -> lineStarts.add(end.end()));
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

  /**
   * Does the same to an encoded text. Each other byte stays, even one that is no character. If the
   * replaced stretches have such bytes, they were read as Latin-1, and are written so again.
   */
  static void apply(List<Edit> edits, byte[] text, Charset charset, OutputStream out)
      throws IOException {
    List<Edit> inBytes = inBytes(edits, text, charset);
    boolean isLatin1 =
        charset.equals(UTF_8)
            && inBytes.stream()
                .anyMatch(edit -> !Utf8.isWellFormed(text, edit.start, edit.end - edit.start));
    CharsetEncoder encoder = (isLatin1 ? ISO_8859_1 : charset).newEncoder();
    int copied = 0;
    for (Edit edit : inBytes) {
      ByteBuffer replacement = encoder.encode(CharBuffer.wrap(edit.replacement));
      out.write(text, copied, edit.start - copied);
      out.write(replacement.array(), replacement.arrayOffset(), replacement.limit());
      copied = edit.end;
    }
    out.write(text, copied, text.length - copied);
  }

  /** Returns the edits in order, with offsets that count bytes. */
  private static List<Edit> inBytes(List<Edit> edits, byte[] text, Charset charset) {
    ByteBuffer bytes = ByteBuffer.wrap(text);
    CharsetDecoder decoder = charset.newDecoder();
    List<Edit> inBytes = new ArrayList<>();
    int passed = 0;
    for (Edit edit : ImmutableList.sortedCopyOf(IN_ORDER, edits)) {
      skip(edit.start - passed, bytes, decoder);
      int start = bytes.position();
      skip(edit.end - edit.start, bytes, decoder);
      inBytes.add(new Edit(start, bytes.position(), edit.replacement));
      passed = edit.end;
    }
    return inBytes;
  }

  /** A stray byte is one character, as it is to {@link StrictReader}. */
  private static void skip(int count, ByteBuffer bytes, CharsetDecoder decoder) {
    CharBuffer chars = CharBuffer.allocate(count);
    while (decoder.decode(bytes, chars, true).isError() && chars.hasRemaining()) {
      chars.put((char) bytes.get());
    }
  }
}
