package org.lexfactor.format.tei;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.format.tei.DictionaryScanner.Written;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.support.diagnostics.PassedOver;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;

/** Copies a TEI dictionary character by character, but for the {@link Addition}s to its entries. */
public final class DictionaryEditor {
  /** How many entries and homographs there are, and how many of them have got something. */
  public record Summary(long entries, long inflected) {}

  private static final CharMatcher LAYOUT = CharMatcher.anyOf(" \t\r\n");

  private final EditedCopy copy;
  private final Function<Headword, Optional<Addition>> inflector;
  private final boolean keepsEarlier;

  /** The elements of the current entry, by the very object that is their position. */
  private final IdentityHashMap<Position, Written> elements = new IdentityHashMap<>();

  /** The earlier additions to the current entry, by their offsets. */
  private final SortedMap<Long, Written> earlier = new TreeMap<>();

  private final PassedOver closed =
      new PassedOver("added nothing to", "entry", "that an entity or an empty tag spells");
  private final PassedOver replaced =
      new PassedOver(
          "replaced the earlier forms of",
          "entry",
          "with others, since an entry has the forms of one source only");
  private final List<Position> removed = new ArrayList<>();
  private long entries;
  private long inflected;

  private DictionaryEditor(
      EditedCopy copy, Function<Headword, Optional<Addition>> inflector, boolean keepsEarlier) {
    this.copy = copy;
    this.inflector = inflector;
    this.keepsEarlier = keepsEarlier;
  }

  /**
   * Gives each entry what is to be added to it, in the place of any earlier addition.
   *
   * @param keepsEarlier whether an entry that gets nothing keeps what it got before
   */
  public static Summary edit(
      Input input,
      OutputStream output,
      Function<Headword, Optional<Addition>> inflector,
      boolean keepsEarlier,
      Warnings warnings)
      throws IOException {
    return new DictionaryEditor(new EditedCopy(input, output), inflector, keepsEarlier)
        .run(input.name(), warnings);
  }

  private Summary run(String file, Warnings warnings) throws IOException {
    DictionaryScanner in =
        new DictionaryScanner(file, copy.source(), new DictionaryWarnings(), this::note);
    for (Element entry = in.next(); entry != null; entry = in.next()) {
      edit(entry);
      elements.clear();
      earlier.clear();
    }
    copy.finish();
    in.warn(warnings);
    closed.warn(warnings);
    replaced.warn(warnings);
    if (!removed.isEmpty()) {
      warnings.warn(
          removed.get(0),
          "took the forms of an earlier run out of "
              + Quantity.of(removed.size(), "entry")
              + " for which this source has none",
          Remedy.KEEP_EARLIER_FORMS);
    }
    return new Summary(entries, inflected);
  }

  private void note(Written one) {
    elements.put(one.element().position(), one);
    if (Addition.isOne(one.element()) && !one.isInEntity()) {
      // One that stands in this one goes with it.
      earlier.tailMap(one.startTagEnd()).clear();
      earlier.put(one.startTagEnd(), one);
    }
  }

  private void edit(Element entry) throws IOException {
    Written whole = written(entry.position());
    String source = whole.isInEntity() ? "" : copy.source().takeUntil(whole.end());
    EntryText text = new EntryText(source, whole.end(), copy.encoder().charset());
    // What is amiss with the entry's own forms matters only to whoever reads those.
    for (Headword headword : Headword.allIn(Words.plain(entry, new DictionaryWarnings()))) {
      entries++;
      inflector
          .apply(headword)
          .ifPresent(addition -> add(addition, written(headword.position()), text));
    }
    for (Written stale : keepsEarlier ? List.<Written>of() : earlier.values()) {
      text.remove(stale);
      removed.add(stale.element().position());
    }
    copy.write(text.edited());
  }

  private void add(Addition addition, Written word, EntryText text) {
    if (word.isInEntity() || word.startTagEnd() == word.end()) {
      closed.add(word.element().position());
      return;
    }
    String old = removeEarlier(word.element(), text);
    String added = text.add(addition, word, lastBeforeSenses(word.element()));
    if (keepsEarlier
        && !old.isEmpty()
        && !LAYOUT.removeFrom(old).equals(LAYOUT.removeFrom(added))) {
      replaced.add(word.element().position());
    }
    inflected++;
  }

  /** Returns what it has removed. A user may have moved an addition into a form or a sense. */
  private String removeEarlier(Element element, EntryText text) {
    StringBuilder all = new StringBuilder();
    for (Element child : element.elements()) {
      Written old = earlier.remove(written(child.position()).startTagEnd());
      if (old != null) {
        all.append(text.remove(old));
      } else if (!Words.isWord(child)) {
        all.append(removeEarlier(child, text));
      }
    }
    return all.toString();
  }

  /** Returns the last of a word's own forms and grammar, which come before what it means. */
  private @Nullable Written lastBeforeSenses(Element word) {
    Written last = null;
    List<Element> senses = Words.inner(word);
    for (Element child : word.elements()) {
      Written own = written(child.position());
      if (last != null && senses.contains(child)) {
        break;
      }
      boolean describes =
          child.is("form") || child.is("orth") || DictionaryGrammar.isGrammar(child);
      if (describes && !Addition.isOne(child) && !own.isInEntity()) {
        last = own;
      }
    }
    return last;
  }

  private Written written(Position position) {
    return requireNonNull(elements.get(position));
  }
}
