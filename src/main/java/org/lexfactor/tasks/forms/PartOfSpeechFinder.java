package org.lexfactor.tasks.forms;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import com.google.common.primitives.Ints;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lexfactor.format.data.TableNotes;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.graph.PathEnding;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.fs.types.Hierarchy;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Term;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.index.LexiconForm;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.nodes.Nodes;

/**
 * Tells which parts of speech the forms of one entry belong to. In a grammar, that is the first
 * head on the way from the entry, so that a verb keeps its participles. One thread may use it.
 */
public final class PartOfSpeechFinder {
  private static final String HEAD = "HEAD";
  private static final Pattern NAMES_PART_OF_SPEECH = Pattern.compile("(?i)u?pos|part.?of.?speech");

  /** An analyser may number a variant or a homograph first, as in {@code run+v1+N}. */
  private static final Pattern NUMBERED = Pattern.compile("\\p{L}+\\d+");

  private final FormSource source;
  private final Entry entry;

  /** For each chain, the forms that it gives, by the first known head on their way. */
  private final Map<List<String>, SetMultimap<Optional<PartOfSpeech>, Form>> reached =
      new HashMap<>();

  public PartOfSpeechFinder(FormSource source, Entry entry) {
    this.source = source;
    this.entry = entry;
  }

  /** Returns all of them for a form that does not show its own. */
  public Set<PartOfSpeech> of(WordForm form) {
    if (source instanceof GrammarForms grammar) {
      return anyOf(firstHeads(form, grammar));
    }
    return source instanceof LexiconForms table && table.hasTags()
        ? PartOfSpeech.agreeingWithTags(label(table.part().index().features((LexiconForm) form)))
        : anyOf(Set.of(atHead(form.pattern().shape())));
  }

  private static Set<PartOfSpeech> anyOf(Set<Optional<PartOfSpeech>> heads) {
    return heads.contains(Optional.empty())
        ? EnumSet.allOf(PartOfSpeech.class)
        : heads.stream().flatMap(Optional::stream).collect(Collectors.toSet());
  }

  /** With a disjunction in the entry or in a rule, one chain may have several. */
  private Set<Optional<PartOfSpeech>> firstHeads(WordForm form, GrammarForms grammar) {
    SetMultimap<Optional<PartOfSpeech>, Form> ways = after(form.chain(), grammar);
    if (ways.keySet().size() == 1) {
      return ways.keySet();
    }
    Graph reading = form.reading();
    return Multimaps.filterValues(
            ways, one -> one.spelling().equals(form.spelling()) && one.reading().equals(reading))
        .keySet();
  }

  private SetMultimap<Optional<PartOfSpeech>, Form> after(
      List<String> chain, GrammarForms grammar) {
    SetMultimap<Optional<PartOfSpeech>, Form> known = reached.get(chain);
    if (known != null) {
      return known;
    }
    SetMultimap<Optional<PartOfSpeech>, Form> ways = HashMultimap.create();
    Deriver deriver = grammar.job().deriver();
    if (chain.isEmpty()) {
      deriver
          .follow(deriver.member(entry), List.of())
          .forEach(start -> ways.put(atHead(start), start));
    } else {
      SetMultimap<Optional<PartOfSpeech>, Form> before =
          after(chain.subList(0, chain.size() - 1), grammar);
      if (before.keySet().size() == 1 && !before.containsKey(Optional.empty())) {
        // No later rule can change the answer.
        return before;
      }
      LexicalRule last = grammar.rules(chain).get(chain.size() - 1);
      Deriver.Member member = deriver.member(entry);
      before.forEach(
          (head, input) ->
              Family.shared(deriver, member, family -> family.apply(last, List.of(input)))
                  .forEach(output -> ways.put(head.or(() -> atHead(output)), output)));
    }
    reached.put(chain, ways);
    return ways;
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

  private Optional<PartOfSpeech> atHead(Form form) {
    return atHead(form.state().reading().shape());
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
}
