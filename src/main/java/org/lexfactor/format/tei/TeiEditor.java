package org.lexfactor.format.tei;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.format.LexiconEditor;
import org.lexfactor.format.LexiconEditor.Reviser;
import org.lexfactor.format.tei.Document.Site;
import org.lexfactor.format.tei.NodeReader.Ambiguity;
import org.lexfactor.model.Entry;
import org.lexfactor.nodes.Revision;
import org.lexfactor.support.diagnostics.Warnings;

/** Copies an XML document character by character, but for the entries that a reviser changes. */
public final class TeiEditor {
  private final EditedCopy copy;
  private final Document document;
  private final Pointers pointers;
  private final Reviser reviser;
  private final Warnings warnings;

  private TeiEditor(String file, EditedCopy copy, Reviser reviser, Warnings warnings) {
    this.copy = copy;
    this.document = new Document(file, copy.source(), true);
    this.pointers = new Pointers(document);
    this.reviser = reviser;
    this.warnings = warnings;
  }

  /**
   * The {@link LexiconEditor} for TEI, once it is told where warnings go. For an entry with pinned
   * disjunctions the reviser is called a second time, without pins, to learn what they held back.
   */
  public static void edit(Input input, OutputStream output, Reviser reviser, Warnings warnings)
      throws IOException {
    new TeiEditor(input.name(), new EditedCopy(input, output), reviser, warnings).run();
  }

  private void run() throws IOException {
    CountedText source = copy.source();
    for (Site site = document.next(); site != null; site = document.next()) {
      Element revised = revised(site);
      if (site.isInEntity()) {
        continue;
      }
      String before = source.takeUntil(source.tagStart(site.startTagEnd()));
      String text = source.takeUntil(site.end());
      copy.write(before);
      if (revised == null) {
        copy.write(text);
      } else {
        String printed = ElementPrinter.print(revised, site.namespaces(), before, copy.encoder());
        copy.write(EditedCopy.withLineEndsOf(before + text, printed));
      }
    }
    copy.finish();
  }

  /** Returns the entry's new form, or null if it stays as it is. */
  private @Nullable Element revised(Site site) {
    Entry entry;
    try {
      entry = site.entry(NodeReader.readAsWritten(pointers.resolve(site.fs())));
    } catch (Ambiguity e) {
      warnings.warn(e.element().position(), site.name() + " is left as it is: " + e.problem());
      return null;
    }
    Pins pins = new Pins(document, site);
    // A revision may reach into what the entry points to, or drop what it points to in itself.
    Element fs = pointers.resolve(site.fs(), (id, copy) -> copy.holdsLocalName() || pins.owns(id));
    pins.place(fs, entry.root());
    Revision revision = reviser.revise(entry, pins::holds);
    if (pins.holdAny() && !isComplete(entry, revision)) {
      warnings.warn(entry.position(), entry.name() + " is not fully modularized: " + pins.reason());
    }
    return revision.isEmpty() ? null : ElementRewriter.rewrite(fs, entry, revision, warnings);
  }

  private boolean isComplete(Entry entry, Revision revision) {
    Revision free = reviser.revise(entry, disjunction -> false);
    return free.apply(entry.root()).equals(revision.apply(entry.root()));
  }
}
