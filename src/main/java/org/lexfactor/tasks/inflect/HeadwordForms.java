package org.lexfactor.tasks.inflect;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lexfactor.format.data.TableNotes;
import org.lexfactor.format.tei.Headword;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.graph.PathEnding;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.fs.types.Hierarchy;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Term;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.morphology.index.LexiconForm;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.PassedOver;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.GrammarForms;
import org.lexfactor.tasks.forms.LexiconForms;

/** Finds the forms that belong to a headword. One thread may use it. */
final class HeadwordForms {
  private static final String HEAD = "HEAD";
  private static final Pattern NAMES_PART_OF_SPEECH = Pattern.compile("(?i)u?pos|part.?of.?speech");

  /** An analyser may number a variant or a homograph first, as in {@code run+v1+N}. */
  private static final Pattern NUMBERED = Pattern.compile("\\p{L}+\\d+");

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
    for (Entry entry : source.entries()) {
      for (String lemma : source.lemmas(entry)) {
        byLemma.put(key(lemma), entry);
        if (!source.hasTags()) {
          byFoldedLemma.put(Names.fold(key(lemma)), entry);
        }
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
    UnaryOperator<String> matched = isExact ? lemma -> lemma : Names::fold;
    Predicate<String> isHeadword = lemma -> matched.apply(key(lemma)).equals(matched.apply(key));
    List<List<? extends WordForm>> found = new ArrayList<>();
    boolean hasOthers = false;
    for (Entry entry : entries) {
      for (Entry word : Undecidable.reportFor(entry, () -> wordsIn(entry))) {
        if (source.lemmas(word).stream().anyMatch(isHeadword)) {
          List<? extends WordForm> all = Undecidable.reportFor(entry, () -> formsOf(word));
          hasOthers |= !all.isEmpty();
          found.add(agreeing(word, all, wanted));
        }
      }
    }
    found.removeIf(List::isEmpty);
    disagreeing += found.isEmpty() && hasOthers ? 1 : 0;
    if (!found.isEmpty() && !isExact) {
      inOtherCase.add(headword.position());
    }
    return found;
  }

  /** Parts a grammar's entry whose readings differ in their spelling or their part of speech. */
  private List<Entry> wordsIn(Entry entry) {
    return source instanceof GrammarForms grammar
            && Nodes.hasDisjunction(entry.root())
            && (source.lemmas(entry).size() > 1
                || headsAfter(List.of(), grammar.member(entry), grammar).size() > 1)
        ? grammar.byReading(entry)
        : List.of(entry);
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
    Function<WordForm, Set<PartOfSpeech>> parts =
        source instanceof GrammarForms grammar ? byFirstHead(entry, grammar) : this::partsOfSpeech;
    return forms.stream().filter(form -> !Collections.disjoint(wanted, parts.apply(form))).toList();
  }

  /** Goes by the first head on the way from the entry, so that a verb keeps its participles. */
  private Function<WordForm, Set<PartOfSpeech>> byFirstHead(Entry entry, GrammarForms grammar) {
    Deriver.Member member = grammar.job().deriver().member(entry);
    Map<List<String>, Set<Optional<PartOfSpeech>>> known = new HashMap<>();
    return form -> {
      List<String> chain = form.chain();
      for (int length = 0; length < chain.size(); length++) {
        Set<Optional<PartOfSpeech>> heads =
            known.computeIfAbsent(
                chain.subList(0, length), start -> headsAfter(start, member, grammar));
        Optional<PartOfSpeech> only =
            heads.size() == 1 ? heads.iterator().next() : Optional.empty();
        if (only.isPresent()) {
          return EnumSet.of(only.get());
        }
      }
      return partsOfSpeech(form);
    };
  }

  private Set<Optional<PartOfSpeech>> headsAfter(
      List<String> chain, Deriver.Member member, GrammarForms grammar) {
    return grammar.job().deriver().follow(member, grammar.rules(chain)).stream()
        .map(form -> atHead(form.state().reading().shape()))
        .collect(Collectors.toSet());
  }

  private Set<PartOfSpeech> partsOfSpeech(WordForm form) {
    if (source instanceof LexiconForms table && table.hasTags()) {
      return PartOfSpeech.agreeingWithTags(
          label(table.part().index().features((LexiconForm) form)));
    }
    return atHead(form.pattern().shape())
        .map(EnumSet::of)
        .orElse(EnumSet.allOf(PartOfSpeech.class));
  }

  /** Returns the part of speech of a row, if it shows one. */
  private static List<String> label(Map<String, Term> features) {
    Stream<Term> named =
        Maps.filterKeys(features, NAMES_PART_OF_SPEECH.asMatchPredicate()::test).values().stream();
    Stream<Term> placed =
        IntStream.iterate(1, place -> place + 1)
            .mapToObj(place -> "T" + place)
            .takeWhile(features::containsKey)
            .map(features::get);
    return Stream.concat(named, placed)
        .map(TableNotes::text)
        .filter(NUMBERED.asMatchPredicate().negate())
        .limit(1)
        .toList();
  }

  /** Goes by the type of the head, or else by the nearest known type above that. */
  private Optional<PartOfSpeech> atHead(Shape shape) {
    Signature signature = source.typing().signature();
    List<PathEnding.Match> heads =
        source.hasFeatures(HEAD)
            ? PathEnding.of(source.spelled(FeaturePath.parse(HEAD)), signature).in(shape)
            : List.of();
    if (heads.size() != 1 || shape.label(heads.get(0).node()) < 0) {
      return Optional.empty();
    }
    Traverser<Integer> upward =
        Traverser.forGraph(
            sort ->
                signature instanceof Hierarchy types
                    ? Ints.asList(types.supertypes(sort))
                    : List.of());
    return Streams.stream(upward.breadthFirst(shape.label(heads.get(0).node())))
        .flatMap(sort -> PartOfSpeech.ofType(Nodes.spell(signature.terms(sort))).stream())
        .findFirst();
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
