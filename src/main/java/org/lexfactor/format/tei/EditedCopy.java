package org.lexfactor.format.tei;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.CharsetEncoder;
import java.util.regex.Matcher;
import org.lexfactor.format.Edit;
import org.lexfactor.format.Input;

/**
 * The copy of an XML document that an editor makes while it parses. Whatever the editor takes and
 * gives back stays as it was, and so does the encoding.
 */
final class EditedCopy {
  private final CountedText source;
  private final CharsetEncoder encoder;
  private final Writer copy;

  EditedCopy(Input input, OutputStream output) throws IOException {
    source = new CountedText(input.reader(), true);
    encoder = input.charset().newEncoder();
    copy = input.copyTo(output);
  }

  /** Returns the text for the parser, from which each stretch is to be taken once. */
  CountedText source() {
    return source;
  }

  CharsetEncoder encoder() {
    return encoder;
  }

  void write(String text) throws IOException {
    copy.write(text);
  }

  /** Copies the rest, once the parser has come to the end. */
  void finish() throws IOException {
    copy.write(source.takeUntil(source.count()));
    copy.flush();
  }

  /** Returns new XML whose lines end as the first line of some text of the document does. */
  static String withLineEndsOf(String text, String xml) {
    Matcher lineEnd = Edit.LINE_END.matcher(text);
    return lineEnd.find() ? xml.replace("\n", lineEnd.group()) : xml;
  }
}
