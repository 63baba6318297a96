package org.lexfactor.format.tdl;

import org.jspecify.annotations.Nullable;
import org.lexfactor.format.LexiconWriter;
import org.lexfactor.format.Statement;
import org.lexfactor.format.tdl.classes.PlainTdl;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.nodes.ListTypes;

/** Writes TDL: each definition on new lines, indented. */
public final class TdlWriter implements LexiconWriter, PlainTdl {
  private final @Nullable ListTypes lists;
  private final CaseCollisions collisions = new CaseCollisions();

  /** Writes list notation for these types; with null, only where it was read. */
  public TdlWriter(@Nullable ListTypes lists) {
    this.lists = lists;
  }

  /** Spells a node on one line, for a message. Values that TDL cannot hold appear as they are. */
  public static String oneLine(Node node) {
    return oneLine(node, ListTypes.DEFAULT);
  }

  public static String oneLine(Node node, ListTypes lists) {
    return NodePrinter.oneLine(node, lists);
  }

  /** Spells a statement for a report, even if TDL cannot hold it. */
  public static String forReport(Statement statement) {
    try {
      return new TdlWriter(ListTypes.DEFAULT).statement(statement);
    } catch (LexiconException notTdl) {
      Entry entry = ((Statement.Definition) statement).entry();
      return entry.name() + " := " + oneLine(entry.root()) + ".\n\n";
    }
  }

  @Override
  public String entry(Entry entry) {
    check(entry);
    StringBuilder text = new StringBuilder(1024).append(head(entry));
    body(entry, text);
    return text.append(ending(entry)).append("\n\n").toString();
  }

  @Override
  public void check(Entry entry) {
    if (!entry.ignoresCase()) {
      collisions.check(entry);
    }
  }

  @Override
  public String name(String name) {
    return TdlNames.name(name);
  }

  @Override
  public String string(String value) {
    return TdlNames.string(value);
  }

  @Override
  public void body(Entry entry, StringBuilder text) {
    new NodePrinter(text, entry, lists).definition();
  }

  @Override
  public String head(Entry entry) {
    return TdlNames.name(entry.name())
        + " :="
        + (entry.affix().isEmpty() ? "" : "\n" + entry.affix());
  }

  @Override
  public String ending(Entry entry) {
    return entry.documentation().isEmpty()
        ? "."
        : "\n  " + TdlNames.docstring(entry.documentation()) + ".";
  }

  @Override
  public String statement(Statement statement) {
    if (statement instanceof Statement.Directive directive) {
      return directive.text() + "\n\n";
    }
    if (statement instanceof Statement.Addendum addendum) {
      return addendum.text() + "\n\n";
    }
    if (statement instanceof Statement.Note note) {
      return ";" + Statement.Note.MARK + note.text() + "\n";
    }
    return LexiconWriter.super.statement(statement);
  }

  @Override
  public boolean isConcurrent() {
    return true;
  }
}
