package org.lexfactor.testing;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.lexfactor.format.Input;
import org.lexfactor.format.Statement;
import org.lexfactor.format.tdl.TdlReader;
import org.lexfactor.format.tdl.TdlWriter;
import org.lexfactor.model.Entry;
import org.lexfactor.nodes.ListTypes;

/** Entries from TDL text, and back. */
public final class Tdl {
  private Tdl() {}

  public static List<Entry> entries(String text) {

    TdlReader reader = new TdlReader(Input.of("test.tdl", text), ListTypes.DEFAULT);
    List<Entry> entries = new ArrayList<>();
    for (Statement statement = reader.next(); statement != null; statement = reader.next()) {
      if (statement instanceof Statement.Definition definition) {
        entries.add(definition.entry());
      }
    }
    return entries;
  }

  public static Entry entry(String text) {
    return Iterables.getOnlyElement(entries(text));
  }

  public static String text(Entry entry) {
    return new TdlWriter(ListTypes.DEFAULT).entry(entry);
  }

  /** Returns an entry's body on one line. */
  public static String line(Entry entry) {
    return TdlWriter.oneLine(entry.root());
  }
}
