package org.lexfactor.format.tei;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.LexiconWriter;
import org.lexfactor.format.Statement;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.names.Names;

/** Writes a new TEI document that is valid against {@code tei_all}. */
public final class TeiWriter implements LexiconWriter {
  /** Entries stand in TEI, text, body and div. */
  static final XmlBuilder.Indentation OF_ENTRIES = new XmlBuilder.Indentation("  ".repeat(4), "  ");

  private final @Nullable ListTypes lists;

  // The first spelling in the document of each name that ignores case.
  private final Map<String, String> lexemes = new HashMap<>();
  private final Map<String, String> types = new HashMap<>();
  private final Map<String, String> features = new HashMap<>();

  /**
   * An entry that has joined another's lexeme. That loses a lemma if notes show it to be a table's.
   */
  private @Nullable Entry respelled;

  /** Writes {@code vColl} for closed lists of these types; with null, never. */
  public TeiWriter(@Nullable ListTypes lists) {
    this.lists = lists;
    ListTypes known = lists == null ? ListTypes.DEFAULT : lists;
    List.of(Names.TOP, known.list(), known.cons(), known.nil())
        .forEach(type -> firstSpelling(types, type));
    List.of(known.first(), known.rest()).forEach(feature -> firstSpelling(features, feature));
  }

  @Override
  public String opening() {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <TEI xmlns="http://www.tei-c.org/ns/1.0">
          <teiHeader>
            <fileDesc>
              <titleStmt><title>Lexicon</title></titleStmt>
              <publicationStmt><p>Unpublished.</p></publicationStmt>
              <sourceDesc><p>Written by lexfactor.</p></sourceDesc>
            </fileDesc>
          </teiHeader>
          <text>
            <body>
              <div type="lexicon">
        """;
  }

  @Override
  public String entry(Entry entry) {
    if (!entry.affix().isEmpty()) {
      throw LexiconWriter.onlyTdl(entry.position(), "the affix of " + entry.name());
    }
    XmlBuilder out = new XmlBuilder(OF_ENTRIES, entry.position());
    out.element(OF_ENTRIES.margin());
    if (!entry.documentation().isEmpty()) {
      out.open("note").attribute("type", TeiNames.DOCSTRING);
      out.text(entry.documentation()).close("note");
      out.newLine();
    }
    if (entry.ignoresCase()) {
      String name =
          firstSpelling(lexemes, entry.lexeme()) + entry.name().substring(entry.lexeme().length());
      respelled = name.equals(entry.name()) ? respelled : entry;
      ValuePrinter.entry(out, name, inOneSpelling(entry.root()), lists);
    } else {
      ValuePrinter.entry(out, entry.name(), entry.root(), lists);
    }
    out.element("\n");
    return out.toString();
  }

  @Override
  public String statement(Statement statement) {
    if (statement instanceof Statement.Note note) {
      if (respelled != null) {
        throw new LexiconException(
            respelled.position(),
            "in this packed table, "
                + respelled.lexeme()
                + " differs from another lemma only in case, which TDL ignores; pack the file first");
      }
      return OF_ENTRIES.margin() + comment(note.text()) + "\n";
    }
    return LexiconWriter.super.statement(statement);
  }

  /** Spells a note. No comment may hold two hyphens in a row. */
  static String comment(String note) {
    return "<!--" + Statement.Note.MARK + note.replace("--", "-_x002D_") + " -->";
  }

  /** XML tells {@code Sg} from {@code sg}, so names that were equal must be spelled alike. */
  private Node inOneSpelling(Node root) {
    return Nodes.map(
        root,
        term -> {
          if (term instanceof Type type) {
            return new Type(firstSpelling(types, type.name()));
          }
          return term instanceof Feature feature
              ? new Feature(firstSpelling(features, feature.name()), feature.value())
              : term;
        });
  }

  private static String firstSpelling(Map<String, String> spellings, String name) {
    return spellings.computeIfAbsent(Names.fold(name), folded -> name);
  }

  @Override
  public String closing() {
    return """
              </div>
            </body>
          </text>
        </TEI>
        """;
  }
}
