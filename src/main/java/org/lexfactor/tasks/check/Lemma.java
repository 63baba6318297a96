package org.lexfactor.tasks.check;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lexfactor.format.data.Data;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.CheckReport;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.GrammarForms;

/**
 * A lemma of the files, with its cells and its entries in the grammar. One thread at a time may use
 * it.
 */
final class Lemma {
  /** What a chain gives for one entry. */
  record Output(Entry entry, List<String> chain, String form) {}

  private static final Set<List<String>> STEM = Set.of(List.of());

  private final String name;
  private final Position place;
  private final List<Data.FullForm> rows = new ArrayList<>();
  private final Map<String, Mentions> cells = new LinkedHashMap<>();
  private final Map<String, Set<List<String>>> chainsByForm = new HashMap<>();
  private List<Entry> entries = List.of();

  /**
   * For each form whose lookup was cut short before it found anything, the reason. The lemma counts
   * too.
   */
  private final Map<String, String> doubts = new HashMap<>();

  /** The forms with Turkish capitals, and how the grammar would spell each. */
  private final Map<String, String> respelled = new HashMap<>();

  /** The forms that its entries may give only with their accents composed in another way. */
  private final Map<String, Position> otherwiseAccented = new LinkedHashMap<>();

  /** The lemma, with its capitals as the grammar has them. */
  private String headword;

  /**
   * The chains that give the lemma: the empty one for a stem, and {@code infinitive} for
   * <i>amare</i>.
   */
  private Set<List<String>> citationChains = STEM;

  /** The same chains with only their affixes. */
  private Set<List<String>> citations = STEM;

  Lemma(String name, Position place) {
    this.name = name;
    this.headword = name;
    this.place = place;
  }

  void add(Data.FullForm row) {
    rows.add(row);
  }

  /** Returns the forms that the files have for each tag, once it has been found in the grammar. */
  Map<String, Mentions> cells() {
    return Collections.unmodifiableMap(cells);
  }

  /** Finds its entries, and the chains by which they give the forms of the files. */
  Lemma lookUp(Analyser speller) {
    findEntries(speller);
    if (isInGrammar()) {
      rows.forEach(row -> addToCell(row, speller));
      noteOtherSpellings();
      cells.values().forEach(forms -> findChains(forms, speller));
    }
    return this;
  }

  private void findEntries(Analyser speller) {
    headword = TurkishCapitals.asKnown(name, stem -> !speller.lookup().withStem(stem).isEmpty());
    entries = speller.lookup().withStem(headword);
    if (entries.isEmpty() && speller.source() instanceof GrammarForms) {
      headword = speller.asKnown(name, place);
      List<WordForm> found = derivations(headword, place, entry -> true, speller);
      entries = found.stream().map(WordForm::entry).distinct().toList();
      citationChains = found.stream().map(WordForm::chain).collect(Collectors.toSet());
      citations = citationChains.stream().map(speller::affixes).collect(Collectors.toSet());
    }
  }

  private void addToCell(Data.FullForm row, Analyser speller) {
    if (TurkishCapitals.areIn(row.form())) {
      respelled.computeIfAbsent(
          row.form(),
          form ->
              TurkishCapitals.areShownBy(headword, form)
                  ? TurkishCapitals.lowered(form)
                  : speller.asKnown(form, row.position()));
    }
    cells.computeIfAbsent(row.tag().text(), first -> new Mentions()).add(row, spelling(row.form()));
  }

  /**
   * A form that the files type in two ways is looked up once, so the second's accents need a check.
   */
  private void noteOtherSpellings() {
    Map<String, String> firstTyped = new HashMap<>();
    for (Data.FullForm row : rows) {
      if (!firstTyped
          .computeIfAbsent(Names.composed(Names.fold(row.form())), key -> row.form())
          .equals(row.form())) {
        otherwiseAccented.putIfAbsent(row.form(), row.position());
      }
    }
  }

  private void findChains(Mentions forms, Analyser speller) {
    forms
        .byKey()
        .forEach(
            (key, form) ->
                chainsByForm.computeIfAbsent(
                    key,
                    first ->
                        derivations(spelling(form.form()), form.place(), this::hasEntry, speller)
                            .stream()
                            .map(WordForm::chain)
                            .collect(ImmutableSet.toImmutableSet())));
  }

  private List<WordForm> derivations(
      String word, Position where, Predicate<Entry> among, Analyser speller) {
    Analyser.Found found = speller.derivations(word, where, among);
    if (found.derivations().isEmpty()) {
      found.doubt().ifPresent(doubt -> doubts.put(WordKeys.ofTrimmed(word), doubt));
    } else if (AccentCheck.differs(word, found.derivations())) {
      otherwiseAccented.putIfAbsent(word, where);
    }
    return found.derivations();
  }

  /** Returns a form of the files with any Turkish capitals as the grammar has them. */
  String spelling(String form) {
    return respelled.getOrDefault(form, form);
  }

  /** Tells whether the files have a form as a token, and not only within a treebank's range. */
  boolean hasToken(String form) {
    return rows.stream()
        .anyMatch(row -> row.range() == null && keyOf(row.form()).equals(keyOf(form)));
  }

  String partOfSpeech(String tag) {
    return rows.stream()
        .map(Data.FullForm::tag)
        .filter(one -> one.text().equals(tag))
        .findFirst()
        .orElseThrow()
        .partOfSpeech();
  }

  String keyOf(String form) {
    return WordKeys.ofTrimmed(spelling(form));
  }

  /** Tells whether its entries give some form of the files besides the lemma itself. */
  boolean hasAnotherForm() {
    return chainsByForm.entrySet().stream()
        .anyMatch(form -> !form.getValue().isEmpty() && !form.getKey().equals(keyOf(headword)));
  }

  /** Says why a form that has no chains may be one of this lemma after all. */
  Optional<String> doubtAbout(String form) {
    return Optional.ofNullable(doubts.get(keyOf(form)));
  }

  /** Returns a row if it is not known whether the grammar has the lemma. */
  Optional<CheckReport.Problem> ifUndecided() {
    return doubtAbout(headword)
        .filter(doubt -> !isInGrammar())
        .map(
            doubt ->
                new Mentions.Mention(name, name, "", place, rows.size())
                    .problem(Kind.UNDECIDED, doubt));
  }

  Map<String, Position> otherwiseAccented() {
    return Collections.unmodifiableMap(otherwiseAccented);
  }

  boolean isInGrammar() {
    return !entries.isEmpty();
  }

  boolean isStem() {
    return citations.equals(STEM);
  }

  Set<List<String>> citations() {
    return citations;
  }

  Set<List<String>> citationChains() {
    return citationChains;
  }

  List<Entry> members() {
    return entries;
  }

  List<String> entries() {
    return Lists.transform(entries, Entry::name);
  }

  boolean hasEntry(Entry entry) {
    return entries().contains(entry.name());
  }

  /** Returns the chains that give a form of the files, by its key. */
  Set<List<String>> chainsOf(String key) {
    return chainsByForm.getOrDefault(key, Set.of());
  }

  /** Returns the chains that give any of the forms which the files have for a tag. */
  Set<List<String>> chainsFor(String tag) {
    return requireNonNull(cells.get(tag)).byKey().keySet().stream()
        .flatMap(key -> chainsOf(key).stream())
        .collect(ImmutableSet.toImmutableSet());
  }

  /** Derives what a chain gives; nothing if no entry has the chain. */
  List<Output> outputs(List<String> chain, FormSource source) {
    List<Output> outputs = new ArrayList<>();
    for (Entry entry : entries) {
      source.spellings(entry, chain).forEach(form -> outputs.add(new Output(entry, chain, form)));
    }
    return outputs;
  }
}
