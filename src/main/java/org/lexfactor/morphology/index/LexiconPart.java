package org.lexfactor.morphology.index;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.format.tdl.TdlReader;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.readings.Readings;
import org.lexfactor.fs.readings.StatedValue;
import org.lexfactor.fs.readings.ValueTest;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.fs.unify.Unifier;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.diagnostics.Warnings;

/** The forms of a lexicon that a user has asked for. Several threads may use it. */
public final class LexiconPart {
  private final LexiconIndex index;
  private final BitSet members;

  /** The readings of each description with which a form must unify. */
  private final List<List<Graph>> descriptions;

  private final List<ValueTest> values;
  private final Supplier<Map<String, List<Member>>> byLemma =
      Suppliers.memoize(this::lexemesByName);

  LexiconPart(LexiconIndex index) {
    this(index, new BitSet(), List.of(), List.of());
    members.set(0, index.members.size());
  }

  private LexiconPart(
      LexiconIndex index, BitSet members, List<List<Graph>> descriptions, List<ValueTest> values) {
    this.index = index;
    this.members = members;
    this.descriptions = descriptions;
    this.values = values;
  }

  public LexiconIndex index() {
    return index;
  }

  /** Keeps the entries that pass a test, which may ask for their stems. */
  public LexiconPart select(BiPredicate<Entry, Supplier<List<String>>> test) {
    BitSet selected = new BitSet();
    selected()
        .filter(member -> test.test(member.entry(), () -> stems(member)))
        .forEach(member -> selected.set(member.number()));
    return new LexiconPart(index, selected, descriptions, values);
  }

  /** A table's entries are named after their lemmas. In others, any spelling may be the stem. */
  private List<String> stems(Member member) {
    List<LexiconForm> forms = new ArrayList<>();
    if (!index.hasTags()) {
      index.addForms(member, forms);
    }
    return Stream.concat(Stream.of(member.lexeme().name()), forms.stream().map(WordForm::spelling))
        .distinct()
        .toList();
  }

  /** Returns the same forms, but of all entries. */
  public LexiconPart ofAllEntries() {
    return new LexiconPart(index, index.whole().members, descriptions, values);
  }

  /** Keeps the forms that unify with some descriptions, and that state some values. */
  public LexiconPart narrow(List<String> where, List<StatedValue> stated, Warnings warnings) {
    List<List<Graph>> allDescriptions = new ArrayList<>(descriptions);
    where.forEach(text -> allDescriptions.add(readings(text, warnings)));
    List<ValueTest> allValues = new ArrayList<>(values);
    for (StatedValue value : stated) {
      value.path().features().forEach(feature -> index.names.warnIfUnknown(feature, warnings));
      allValues.add(new ValueTest(index.names.spelled(value), index.typing()));
    }
    return new LexiconPart(index, members, allDescriptions, allValues);
  }

  private List<Graph> readings(String text, Warnings warnings) {
    Entry description = TdlReader.description(text, TypeConstraints.listsOf(index.types()));
    Nodes.all(Feature.class, description.root()).stream()
        .map(Feature::name)
        .distinct()
        .forEach(feature -> index.names.warnIfUnknown(feature, warnings));
    return new Readings(index.typing(), Limits.READINGS, Warnings.IGNORE)
        .ofDescription(index.names.spelled(description));
  }

  private Stream<Member> selected() {
    return members.stream().mapToObj(index.members::get);
  }

  private Map<String, List<Member>> lexemesByName() {
    return selected()
        .collect(
            Collectors.groupingBy(
                member -> member.lexeme().name(), LinkedHashMap::new, Collectors.toList()));
  }

  /** Returns an entry for each lexeme, under the name of its lemma. */
  public List<Entry> lexemes() {
    return byLemma.get().values().stream().map(own -> own.get(0).lexeme()).toList();
  }

  public List<WordForm> forms(Entry lexeme) {
    List<LexiconForm> forms = new ArrayList<>();
    byLemma.get().getOrDefault(lexeme.name(), List.of()).forEach(one -> index.addForms(one, forms));
    return wanted(forms);
  }

  /** Returns the forms that are a word, in any case. One may come twice. */
  public List<WordForm> find(String word) {
    return wanted(index.find(word, members));
  }

  /** Returns the spellings that are several words. */
  public Stream<String> severalWords() {
    List<LexiconForm> forms = new ArrayList<>();
    selected().filter(index::mayHaveSpaces).forEach(member -> index.addForms(member, forms));
    return forms.stream().map(WordForm::spelling).filter(CharMatcher.whitespace()::matchesAnyOf);
  }

  private List<WordForm> wanted(List<LexiconForm> forms) {
    if (!forms.isEmpty() && !(descriptions.isEmpty() && values.isEmpty())) {
      Unifier unifier = Unifier.keepingCuts(index.typing());
      forms.removeIf(
          form ->
              !Undecidable.reportFor(
                  form.entry(), () -> unifier.attempt(() -> isWanted(form.reading(), unifier))));
    }
    return Collections.unmodifiableList(forms);
  }

  private boolean isWanted(Graph reading, Unifier unifier) {
    int root = unifier.load(reading);
    Predicate<Graph> fits =
        other -> unifier.attempt(() -> unifier.unify(root, unifier.load(other)));
    return values.stream().allMatch(value -> value.holdsIn(reading, unifier, root))
        && descriptions.stream().allMatch(readings -> readings.stream().anyMatch(fits));
  }
}
