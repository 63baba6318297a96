package org.lexfactor.tasks.inflect;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.lexfactor.format.tei.Headword;
import org.lexfactor.model.Entry;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.support.diagnostics.PassedOver;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.PartOfSpeech;
import org.lexfactor.tasks.forms.PartOfSpeechFinder;

/** Finds the forms that belong to a headword. One thread may use it. */
final class HeadwordForms {
  private final FormSource source;
  private final Consumer<Entry> sizeCheck;
  private final ListMultimap<String, Entry> byLemma = ArrayListMultimap.create();

  /** A table tells Essen from essen. To ACE and the LKB, the two are one word. */
  private final ListMultimap<String, Entry> byFoldedLemma = ArrayListMultimap.create();

  private final Observations seen = new Observations();
  private final PassedOver inOtherCase;
  private long disagreeing;

  HeadwordForms(FormSource source) {
    this.source = source;
    sizeCheck = source.sizeCheckInTurn();
    inOtherCase =
        new PassedOver(
            "found forms for", "headword", "that the " + source.kind() + " spells in another case");
    for (Entry entry : source.byLemma().entries()) {
      String key = key(source.lemma(entry));
      byLemma.put(key, entry);
      if (!source.hasTags()) {
        byFoldedLemma.put(Names.fold(key), entry);
      }
    }
  }

  /** A dictionary may compose its accents otherwise, and its white space is only layout. */
  private static String key(String lemma) {
    return Names.composed(CharMatcher.whitespace().trimAndCollapseFrom(lemma, ' '));
  }

  /** Returns the forms of each entry that has the headword as its lemma, and some that agree. */
  List<List<? extends WordForm>> of(Headword headword) {
    String key = key(headword.spelling());
    boolean isExact = byLemma.containsKey(key);
    List<Entry> entries = isExact ? byLemma.get(key) : byFoldedLemma.get(Names.fold(key));
    Set<PartOfSpeech> wanted = PartOfSpeech.agreeingWith(headword.partsOfSpeech());
    List<List<? extends WordForm>> found = new ArrayList<>();
    boolean hasOthers = false;
    for (Entry entry : entries) {
      List<? extends WordForm> all = Undecidable.reportFor(entry, () -> formsOf(entry));
      hasOthers |= !all.isEmpty();
      found.add(agreeing(entry, all, wanted));
    }
    found.removeIf(List::isEmpty);
    disagreeing += found.isEmpty() && hasOthers ? 1 : 0;
    if (!found.isEmpty() && !isExact) {
      inOtherCase.add(headword.position());
    }
    return found;
  }

  private List<? extends WordForm> formsOf(Entry entry) {
    sizeCheck.accept(entry);
    return source.forms(entry, seen).stream().filter(form -> !form.spelling().isBlank()).toList();
  }

  private List<? extends WordForm> agreeing(
      Entry entry, List<? extends WordForm> forms, Set<PartOfSpeech> wanted) {
    if (wanted.size() == PartOfSpeech.values().length) {
      return forms;
    }
    PartOfSpeechFinder parts = new PartOfSpeechFinder(source, entry);
    return forms.stream().filter(form -> !Collections.disjoint(wanted, parts.of(form))).toList();
  }

  /** Counts the headwords so far that have forms, but only of another part of speech. */
  long disagreeing() {
    return disagreeing;
  }

  void warn() {
    source.warn(seen, /* ofUnusedRules= */ false);
    inOtherCase.warn(source.workers());
  }
}
