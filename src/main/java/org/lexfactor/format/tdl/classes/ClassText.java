package org.lexfactor.format.tdl.classes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.ImmutableIntArray;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Text;

/**
 * The printed body of an entry, with numbered slots where its strings go. Entries are of one class
 * if these are equal.
 */
final class ClassText {
  /** Stands for the name and the sign, so that the layout does not depend on them. */
  private static final String HEAD = " ".repeat(24);

  /**
   * A control character, which keeps the text in Java's compact form, as a hole's mark does not.
   */
  private static final char SLOT = '\0';

  private static final String OPENING = "\"" + SLOT;
  private static final Pattern CLOSING = Pattern.compile("([0-9]+)\"");

  private final byte[] text;

  /** The offset in the text and the number of each slot, in turn. */
  private final ImmutableIntArray slots;

  private final int hash;

  private ClassText(byte[] text, ImmutableIntArray slots) {
    this.text = text;
    this.slots = slots;
    this.hash = 31 * Arrays.hashCode(text) + slots.hashCode();
  }

  /** Returns what stands for a string in an entry that is to be printed. */
  static Term slot(int number) {
    return new Text(SLOT + Integer.toString(number));
  }

  /** Prints an entry in which every string is a {@link #slot}. */
  static ClassText of(Entry entry, PlainTdl tdl) {
    StringBuilder printed = new StringBuilder(1024).append(HEAD);
    tdl.body(entry, printed);
    String all = printed.toString();
    ByteArrayOutputStream text = new ByteArrayOutputStream(all.length());
    ImmutableIntArray.Builder slots = ImmutableIntArray.builder();
    Matcher number = CLOSING.matcher(all);
    int copied = HEAD.length();
    for (int at = all.indexOf(OPENING); at >= 0; at = all.indexOf(OPENING, at + 1)) {
      if (number.region(at + OPENING.length(), all.length()).lookingAt()) {
        text.writeBytes(all.substring(copied, at).getBytes(UTF_8));
        slots.add(text.size()).add(Integer.parseInt(number.group(1)));
        copied = number.end();
      }
    }
    text.writeBytes(all.substring(copied).getBytes(UTF_8));
    return new ClassText(text.toByteArray(), slots.build().trimmed());
  }

  /** Writes the body, with this TDL in each slot. */
  void writeTo(OutputStream out, List<String> fillers) throws IOException {
    int copied = 0;
    for (int i = 0; i < slots.length(); i += 2) {
      out.write(text, copied, slots.get(i) - copied);
      out.write(fillers.get(slots.get(i + 1)).getBytes(UTF_8));
      copied = slots.get(i);
    }
    out.write(text, copied, text.length - copied);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClassText that
        && Arrays.equals(text, that.text)
        && slots.equals(that.slots);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
