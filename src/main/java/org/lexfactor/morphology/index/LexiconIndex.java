package org.lexfactor.morphology.index;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.data.TableNotes;
import org.lexfactor.format.data.TagText;
import org.lexfactor.format.data.TaggedForm;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Text;
import org.lexfactor.nodes.Holes;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.threads.DeepStack;

/**
 * A lexicon as stems and classes. A class's readings are listed when a form of it is first needed,
 * and no entry is unfolded. Several threads may use it.
 */
public final class LexiconIndex {
  final List<Member> members;
  final LexiconNames names;
  private final CellFinder finder;
  private final TableNotes notes;
  private final @Nullable TypeConstraints types;
  private final Supplier<AffixIndex> affixes;
  private final boolean hasLists;
  private final Supplier<LexiconPart> whole = Suppliers.memoize(() -> new LexiconPart(this));

  /** The members whose readings depend on their strings, each with those filled in. */
  private final Map<Integer, Structure> filled = new ConcurrentHashMap<>();

  LexiconIndex(
      List<Member> members,
      LexiconNames names,
      CellFinder finder,
      TableNotes notes,
      Set<String> stringsOfTypes,
      @Nullable TypeConstraints types) {
    this.members = members;
    this.names = names;
    this.finder = finder;
    this.notes = notes;
    this.types = types;
    hasLists = types != null || names.hasFeature(ListTypes.DEFAULT.first());
    affixes =
        Suppliers.memoize(() -> DeepStack.call(() -> new AffixIndex(members, stringsOfTypes)));
  }

  /** Returns all of its forms. */
  public LexiconPart whole() {
    return whole.get();
  }

  public Typing typing() {
    return names.typing();
  }

  public @Nullable TypeConstraints types() {
    return types;
  }

  /** Tells whether it is a table or the packing of one, whose entries are named after lemmas. */
  public boolean hasTags() {
    return finder.hasTags();
  }

  /** Tells whether each entry is one reading, as in the lexicon of a grammar. */
  public boolean isPlain() {
    return members.stream()
        .map(member -> member.type().structure())
        .distinct()
        .noneMatch(one -> Nodes.hasDisjunction(one.first.root()));
  }

  public boolean hasFeature(String name) {
    return names.hasFeature(name);
  }

  /** Returns a user's path with its features in the lexicon's case. */
  public FeaturePath spelled(FeaturePath path) {
    return names.spelled(path);
  }

  /** Returns each entry's name and place, without its structure. */
  public List<Entry> entries() {
    return Lists.transform(members, Member::entry);
  }

  public List<String> orthPath() {
    return finder.orthPath();
  }

  public TaggedForm tagged(LexiconForm form) {
    int before =
        form.tag().notation() == TagText.Notation.ANALYSES
            ? TableNotes.partsBeforeLemma(finder.features(form.pattern()).keySet())
            : 0;
    return new TaggedForm(form.lemma(), form.spelling(), form.tag(), before);
  }

  /** Returns the types and strings beside the spelling of a table's row, by their features. */
  public Map<String, Term> features(LexiconForm form) {
    Map<String, Term> features = finder.features(form.pattern());
    features.replaceAll(
        (name, value) -> Holes.number(value) < 0 ? value : Holes.fill(value, form.strings()));
    return features;
  }

  /** Returns the tag that most rows with some features have. */
  public TagText usualTag(Map<String, Term> features) {
    return finder.tag(features);
  }

  public Set<String> otherColumns() {
    return notes.otherColumns();
  }

  /** Returns only those that make up its tag, and not the table's other columns. */
  public Map<String, Term> featuresOfTag(LexiconForm form) {
    return notes.ofTag(features(form));
  }

  /** Warns, once, of the readings that were lost in the classes that have been needed so far. */
  public void warn(Warnings warnings) {
    finder.warn(warnings);
  }

  private Cells cells(Member member) {
    Structure shared = member.type().structure();
    Cells cells = shared.cells(finder);
    if (!cells.comparesStrings()) {
      return cells;
    }
    return filled
        .computeIfAbsent(
            member.number(),
            number -> {
              Node root = DeepStack.call(() -> Holes.fill(shared.first.root(), member.strings()));
              return new Structure(member.entry().withRoot(root), number);
            })
        .cells(finder);
  }

  /** Adds the forms of one entry. */
  void addForms(Member member, List<LexiconForm> forms) {
    cells(member).all().forEach(cell -> add(member, cell, spelling(member, cell), forms));
  }

  /** Tells whether some form of an entry may be several words. */
  boolean mayHaveSpaces(Member member) {
    return member.strings().stream().anyMatch(CharMatcher.whitespace()::matchesAnyOf)
        || cells(member).all().stream()
            .anyMatch(cell -> cell.words().size() > 1 || cell.firstHole() < 0);
  }

  /** Returns the forms that are a word, as words are compared, in the order of the file. */
  List<LexiconForm> find(String word, BitSet among) {
    List<AffixIndex.Hit> hits = new ArrayList<>();
    AffixIndex index = affixes.get();
    index.find(word, hits);
    if (hasLists) {
      // A spelling that is a list is found by its first item, which may also be empty.
      String key = WordKeys.ofTrimmed(word);
      for (int end = 0; end >= 0; end = key.indexOf(' ', end + 1)) {
        index.find(key.substring(0, end), hits);
      }
    }
    List<LexiconForm> forms = new ArrayList<>(hits.size());
    for (AffixIndex.Hit hit : hits) {
      if (among.get(hit.member().number())) {
        addIfSpelled(word, hit, forms);
      }
    }
    forms.sort(LexiconForm.IN_ORDER);
    return forms;
  }

  private void addIfSpelled(String word, AffixIndex.Hit hit, List<LexiconForm> forms) {
    for (Cells.Cell cell : cells(hit.member()).beginningWith(hit.hole())) {
      String spelling = spelling(hit.member(), cell);
      if (spelling.equals(word) || WordKeys.ofTrimmed(spelling).equals(WordKeys.ofTrimmed(word))) {
        add(hit.member(), cell, spelling, forms);
      }
    }
  }

  private static String spelling(Member member, Cells.Cell cell) {
    return cell.words().size() == 1 && cell.firstHole() >= 0
        ? member.string(cell.firstHole())
        : String.join(" ", Lists.transform(cell.words(), word -> word(member, word)));
  }

  private static String word(Member member, Term word) {
    int hole = Holes.number(word);
    return hole < 0 ? ((Text) word).value() : member.string(hole);
  }

  private void add(Member member, Cells.Cell cell, String spelling, List<LexiconForm> forms) {
    TagText tag = cell.tag();
    if (tag == null || member.hasOwnRows()) {
      Map<String, Term> features = finder.features(cell.reading().filled(member.strings()));
      Set<TableNotes.Spelled> rows = notes.rowsOf(member.lexeme().name(), spelling, features);
      rows.forEach(
          row -> forms.add(new LexiconForm(member, cell, spelling, row.lemma(), row.tag())));
      if (!rows.isEmpty()) {
        return;
      }
      tag = finder.tag(features);
    }
    forms.add(new LexiconForm(member, cell, spelling, member.lexeme().name(), tag));
  }
}
