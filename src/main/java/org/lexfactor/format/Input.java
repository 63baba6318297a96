package org.lexfactor.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;

/** An open file as text: unzipped if it is gzipped, decoded, and without its byte-order mark. */
public final class Input implements Closeable {

  private static final int HEAD = 4096;

  private final String name;
  private final Charset charset;
  private final byte[] mark;
  private final String head;
  private final boolean isAllInHead;
  private final InputStream bytes;
  private final StrictReader reader;

  private Input(String name, InputStream raw, @Nullable Charset named, boolean mayWait)
      throws IOException {
    InputStream stream = new BufferedInputStream(raw);
    if (Arrays.equals(peek(stream, 1), new byte[] {0x1F})
        && Arrays.equals(peek(stream, 2), new byte[] {0x1F, (byte) 0x8B})) {
      stream = new BufferedInputStream(new GZIPInputStream(stream, 1 << 16));
    }
    Encodings.Encoding encoding =
        Encodings.of(mayWait ? peek(stream, HEAD) : peekAtHand(stream), named, name);
    this.name = name;
    this.charset = encoding.charset();
    this.mark = stream.readNBytes(encoding.markLength());
    byte[] first = mayWait ? peek(stream, HEAD) : peekAtHand(stream);
    this.head = new String(first, charset);
    this.isAllInHead = first.length < HEAD;
    this.bytes = stream;
    this.reader = new StrictReader(stream, charset, name);
  }

  /**
   * Opens a stream.
   *
   * @param encoding the user's word on the encoding, which only a byte-order mark overrules
   */
  public static Input of(String name, InputStream stream, @Nullable Charset encoding) {
    return of(name, stream, encoding, /* mayWait= */ true);
  }

  /**
   * Opens a stream whose writer may wait for an answer to each line. Its head is what has come with
   * the first line.
   *
   * @param beforeWaiting is run whenever all that has come has been read
   */
  public static Input ofDialogue(
      String name, InputStream stream, @Nullable Charset encoding, Runnable beforeWaiting) {
    InputStream announcing =
        new FilterInputStream(stream) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            if (in.available() == 0) {
              beforeWaiting.run();
            }
            return in.read(bytes, offset, length);
          }
        };
    return of(name, announcing, encoding, /* mayWait= */ false);
  }

  private static Input of(
      String name, InputStream stream, @Nullable Charset encoding, boolean mayWait) {
    try {
      return new Input(name, stream, encoding, mayWait);
    } catch (IOException e) {
      throw unreadable(new Position(name, 0, 0), e);
    }
  }

  public static Input of(Path file, @Nullable Charset encoding) {
    try {
      return of(file.toString(), open(file), encoding);
    } catch (IOException e) {
      throw unreadable(new Position(file.toString(), 0, 0), e);
    }
  }

  /** Opens a file or a pipe. A channel's stream would ask a pipe for its position, and fail. */
  public static InputStream open(Path file) throws IOException {
    boolean isPipe = Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    return isPipe ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
  }

  public static Input of(String name, String text) {
    return of(name, new ByteArrayInputStream(text.getBytes(UTF_8)), UTF_8);
  }

  /** Returns the first few thousand characters of a file. */
  public static String headOf(Path file) {
    try (Input input = of(file, null)) {
      return input.head;
    }
  }

  /** Looks up an encoding by any of its usual names. */
  public static @Nullable Charset encoding(String name) {
    return Encodings.forName(name);
  }

  private static byte[] peek(InputStream stream, int length) throws IOException {
    stream.mark(length);
    byte[] bytes = stream.readNBytes(length);
    stream.reset();
    return bytes;
  }

  private static byte[] peekAtHand(InputStream stream) throws IOException {
    stream.mark(HEAD);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    boolean hasLine = false;
    while (bytes.size() < HEAD && (!hasLine || stream.available() > 0)) {
      int next = stream.read();
      if (next < 0) {
        break;
      }
      bytes.write(next);
      hasLine |= next == '\n' || next == '\r';
    }
    stream.reset();
    return bytes.toByteArray();
  }

  public static LexiconException unreadable(Position position, IOException cause) {
    return new LexiconException(position, "cannot read: " + reason(cause));
  }

  /** Says why a file operation failed, in the user's terms. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return reason == null ? "the file is cut short or damaged" : reason;
  }

  public String name() {
    return name;
  }

  /** Returns the first few thousand characters, to tell the format by. */
  public String head() {
    return head;
  }

  public boolean isAllInHead() {
    return isAllInHead;
  }

  public Charset charset() {
    return charset;
  }

  /** Returns the text. Bytes that the encoding does not allow are a {@code LexiconException}. */
  public Reader reader() {
    return reader;
  }

  /** Reads the whole text. */
  public String text() {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[1 << 13];
    for (int count = 0; count >= 0; count = reader.read(buffer, 0, buffer.length)) {
      text.append(buffer, 0, count);
    }
    return text.toString();
  }

  /** Returns the lines, each read when it is asked for. */
  public Iterator<String> lines() {
    return new BufferedReader(reader).lines().iterator();
  }

  /** Warns of bytes that the encoding does not allow, and reads them as Latin-1. */
  public Input tolerant(Warnings warnings) {
    reader.tolerate(warnings);
    return this;
  }

  /** Starts a copy with this file's encoding and byte-order mark. The caller flushes it. */
  public Writer copyTo(OutputStream output) throws IOException {
    output.write(mark);
    return new BufferedWriter(new OutputStreamWriter(output, charset.newEncoder()), 1 << 16);
  }

  /** Copies a file that has not been read yet, byte for byte but for some edits of its text. */
  public void copyTo(OutputStream output, List<Edit> edits) throws IOException {
    output.write(mark);
    try {
      Edit.apply(edits, bytes.readAllBytes(), charset, output);
    } catch (CharacterCodingException e) {
      throw new LexiconException(
          new Position(name, 0, 0),
          "its encoding cannot hold what its definitions inherit; save it as UTF-8");
    }
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw unreadable(new Position(name, 0, 0), e);
    }
  }
}
