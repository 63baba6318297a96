package org.lexfactor.format.tei;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Statement;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.support.names.Escapes;

/**
 * What is added to an entry of a dictionary: a paradigm as in TEI Lex-0, or a feature structure. It
 * is marked in {@code rend}, since the schemas of many dictionaries allow a form little else.
 */
public final class Addition {
  /** A part of a tag, such as the {@code case} that is {@code DAT}. */
  public record Gram(String type, String value) {}

  /** A spelling with one tag. */
  public record Cell(String spelling, List<Gram> grams) {}

  private static final String MARK = "lexfactor";

  /** The notation of a paradigm's tags, unless its {@code n} names another. */
  private static final String USUAL_NOTATION = "unimorph";

  private final String lemma;
  private final Consumer<XmlBuilder> printer;

  private Addition(String lemma, Consumer<XmlBuilder> printer) {
    this.lemma = lemma;
    this.printer = printer;
  }

  /** Takes the name of the notation in which the grams of a cell are to be joined into its tag. */
  public static Addition paradigm(String lemma, String notation, Collection<Cell> cells) {
    return new Addition(
        lemma,
        out -> {
          mark(out.open("form").attribute("type", "paradigm"));
          if (!notation.equals(USUAL_NOTATION)) {
            out.attribute("n", notation);
          }
          out.indent(1);
          Multimaps.asMap(Multimaps.index(cells, Cell::spelling)).values().stream()
              .flatMap(alike -> inForms(alike).stream())
              .forEach(form -> inflected(form, out));
          out.indent(-1).newLine().close("form");
        });
  }

  /** Groups side by side are alternatives only if they speak of the same property. */
  private static List<List<Cell>> inForms(List<Cell> alike) {
    Set<String> shared = new HashSet<>(Lists.transform(alike.get(0).grams, Gram::type));
    alike.forEach(cell -> shared.retainAll(Lists.transform(cell.grams, Gram::type)));
    return Lists.partition(alike, shared.isEmpty() ? 1 : DictionaryGrammar.MOST_ALTERNATIVES);
  }

  private static void inflected(List<Cell> cells, XmlBuilder out) {
    out.newLine().open("form").attribute("type", "inflected").indent(1);
    out.newLine().open("orth").text(cells.get(0).spelling).close("orth");
    cells.forEach(cell -> group(cell.grams, out));
    out.indent(-1).newLine().close("form");
  }

  static void group(List<Gram> grams, XmlBuilder out) {
    if (!grams.isEmpty()) {
      out.newLine().open("gramGrp");
      for (Gram gram : grams) {
        out.open("gram")
            .attribute("type", XmlNames.feature(gram.type))
            .text(gram.value)
            .close("gram");
      }
      out.close("gramGrp");
    }
  }

  /** The notes stand inside the structure, so that nothing else is added. */
  public static Addition structure(
      Entry entry, @Nullable ListTypes lists, List<Statement.Note> notes) {
    List<String> comments = Lists.transform(notes, note -> TeiWriter.comment(inAscii(note.text())));
    return new Addition(
        entry.name(),
        out -> {
          mark(out.open("fs").attribute("n", XmlNames.entry(entry.name())));
          ValuePrinter.root(out, entry.root(), lists, comments);
        });
  }

  /**
   * A comment cannot refer to a character that the encoding lacks, and must not seem to hold a tag.
   */
  private static String inAscii(String note) {
    return note.codePoints()
        .mapToObj(
            c ->
                Escapes.escape(
                    Character.toString(c), first -> first < 0x80 && first != '<', next -> true))
        .collect(Collectors.joining());
  }

  static void mark(XmlBuilder out) {
    out.attribute("rend", MARK);
  }

  static boolean isMarked(Element element) {
    String rend = element.attribute("rend");
    return rend != null && Splitter.on(' ').splitToList(rend).contains(MARK);
  }

  /** Tells whether an element is what an earlier run has added. */
  static boolean isOne(Element element) {
    return isMarked(element)
        && (element.is("fs")
            || (element.is("form") && "paradigm".equals(element.attribute("type"))));
  }

  static String notation(Element paradigm) {
    return requireNonNullElse(paradigm.attribute("n"), USUAL_NOTATION);
  }

  void print(XmlBuilder out) {
    try {
      printer.accept(out);
    } catch (LexiconException notXml) {
      // Its advice is to choose another format, and a dictionary has none.
      throw new LexiconException(
          notXml.position(), "in the forms of " + lemma + ", " + notXml.problem());
    }
  }
}
