package org.lexfactor.format.tei;

import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.format.LexiconReader;
import org.lexfactor.format.Statement;
import org.lexfactor.format.tei.Document.Site;
import org.lexfactor.format.tei.NodeReader.Ambiguity;
import org.lexfactor.nodes.ListTypes;

/** Reads the outermost feature structures of any XML document, one at a time. */
public final class TeiReader implements LexiconReader {
  private final Document document;
  private final Pointers pointers;
  private final ListTypes lists;

  public TeiReader(Input input, ListTypes lists) {
    this.document = new Document(input.name(), new CountedText(input.reader(), false), false);
    this.pointers = new Pointers(document);
    this.lists = lists;
  }

  @Override
  public @Nullable Statement next() {
    Site site = document.next();
    if (site == null) {
      return document.nextNote();
    }
    try {
      return new Statement.Definition(
          site.entry(NodeReader.read(pointers.resolve(site.fs()), lists)));
    } catch (Ambiguity e) {
      throw e.element().error(e.problem());
    }
  }
}
