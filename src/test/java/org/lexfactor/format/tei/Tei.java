package org.lexfactor.format.tei;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.lexfactor.format.Input;
import org.lexfactor.format.LexiconEditor.Reviser;
import org.lexfactor.format.Statement;
import org.lexfactor.model.Entry;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.threads.DeepStack;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.Diff;

/** Reads, writes and edits TEI in memory. */
final class Tei {
  private Tei() {}

  static Input input(byte[] bytes) {
    return Input.of("in.xml", new ByteArrayInputStream(bytes), null);
  }

  static List<Entry> entries(String xml) {
    return entries(xml.getBytes(UTF_8));
  }

  static List<Entry> entries(byte[] bytes) {
    return DeepStack.call(
        () -> {
          TeiReader reader = new TeiReader(input(bytes), ListTypes.DEFAULT);
          List<Entry> entries = new ArrayList<>();
          for (Statement next = reader.next(); next != null; next = reader.next()) {
            entries.add(((Statement.Definition) next).entry());
          }
          return entries;
        });
  }

  static Entry entry(String xml) {
    List<Entry> entries = entries(xml);
    assertThat(entries).hasSize(1);
    return entries.get(0);
  }

  /** Returns an entry whose feature A has this content. */
  static String withValue(String content) {
    return "<fs><f name=\"A\">" + content + "</f></fs>";
  }

  static String document(Entry... entries) {
    return DeepStack.call(
        () -> {
          TeiWriter writer = new TeiWriter(ListTypes.DEFAULT);
          StringBuilder xml = new StringBuilder(writer.opening());
          for (Entry entry : entries) {
            xml.append(writer.entry(entry));
          }
          return xml.append(writer.closing()).toString();
        });
  }

  static byte[] edit(byte[] bytes, Reviser reviser, Warnings warnings) {
    return DeepStack.call(
        () -> {
          ByteArrayOutputStream output = new ByteArrayOutputStream();
          try {
            TeiEditor.edit(input(bytes), output, reviser, warnings);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return output.toByteArray();
        });
  }

  static void assertSameXml(String actual, String expected) {
    Diff diff = DiffBuilder.compare(expected).withTest(actual).ignoreWhitespace().build();
    assertThat(diff.hasDifferences()).as("%s in %s", diff, actual).isFalse();
  }
}
