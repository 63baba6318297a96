package org.lexfactor.format.tei;

import java.util.List;
import org.lexfactor.model.Position;

/** Writes a TEI dictionary whose entries have only a headword and a paradigm. */
public final class NewDictionary {
  private static final TeiWriter FRAME = new TeiWriter(null);

  private NewDictionary() {}

  public static String opening() {
    return FRAME.opening();
  }

  /** Takes the grammar that holds for the whole entry, such as its part of speech. */
  public static String entry(String lemma, List<Addition.Gram> grams, Addition paradigm) {
    XmlBuilder out = new XmlBuilder(TeiWriter.OF_ENTRIES, Position.NONE);
    out.open("entry").indent(1).newLine();
    // The mark tells a reader that the lemma need not be one of the forms.
    Addition.mark(out.open("form").attribute("type", "lemma"));
    out.open("orth").text(lemma).close("orth");
    out.close("form");
    Addition.group(grams, out);
    paradigm.print(out.newLine());
    out.indent(-1).newLine().close("entry");
    return TeiWriter.OF_ENTRIES.margin() + out + "\n";
  }

  public static String closing() {
    return FRAME.closing();
  }
}
