package org.lexfactor.tasks.forms;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.lexfactor.format.data.TaggedForm;
import org.lexfactor.format.tei.Addition;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.grammar.tokens.Tokenizer;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.morphology.lookup.WordLookup;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.threads.Progress;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.io.OutputStyle;

/**
 * What {@code forms}, {@code lookup}, {@code check} and {@code diff} ask their questions of: a
 * grammar, whose rules derive the forms, or a lexicon, which holds them. It has only the entries
 * and forms that the user has asked for.
 */
public sealed interface FormSource permits GrammarForms, LexiconForms {
  /** Returns a title. */
  String name();

  /** Returns what a message calls it. */
  String kind();

  /** Returns the names of the columns for a form, its entry and its chain. */
  List<String> columns();

  Typing typing();

  /** Returns how its readings are written. */
  OutputStyle style();

  /** Tells whether some dotted path has only features that it knows. */
  boolean hasFeatures(String path);

  /** Returns a user's path with its features in the case that they have here. */
  FeaturePath spelled(FeaturePath path);

  /**
   * Tells whether its entries are named after their lemmas and its chains are tags, as in a table.
   */
  boolean hasTags();

  List<Entry> entries();

  Workers workers();

  Progress progress();

  FormSource on(Workers others);

  /** Returns the same with the entries that were not asked for too. */
  default FormSource withAllEntries() {
    return withEntries(name -> true);
  }

  /** Returns the same with the entries of some names, whether they were asked for or not. */
  FormSource withEntries(Predicate<String> names);

  /** Returns the same with the entries of each lemma in a row, and none with two lemmas. */
  FormSource byLemma();

  /** Refuses it if it seems to have too many forms to list. */
  void checkSize(Remedy... advice);

  /** Returns the forms of one entry, and notes what should be warned of. */
  List<? extends WordForm> forms(Entry entry, Observations seen);

  /** Warns of what listing has met, and perhaps of the rules that it has never applied. */
  void warn(Observations seen, boolean ofUnusedRules);

  /** Returns what refuses an entry that has too many forms, just before its turn comes. */
  Consumer<Entry> sizeCheckInTurn();

  /** Returns some forms at random, those of each entry together. */
  List<? extends List<? extends WordForm>> sample(int size, long seed);

  /** Counts the rows of each entry. */
  List<FormCounter.Counted> count();

  /** Tells whether two forms with equal rows are still two, as two derivations are. */
  boolean repeatsRows();

  /** Indexes the stems, and warns of what a lookup cannot find. */
  WordLookup lookup(Warnings warnings);

  /** Returns the spellings that an entry has with one chain. */
  List<String> spellings(Entry entry, List<String> chain);

  /** Returns some forms of one entry with their lemma, and their chains as tags. */
  List<TaggedForm> tagged(List<? extends WordForm> forms);

  /** Returns the steps of a form's chain, each with a name. */
  List<Addition.Gram> grams(WordForm form);

  /** Returns the lemma of one of the entries {@linkplain #byLemma by lemma}. */
  String lemma(Entry entry);

  Tokenizer tokenizer();
}
