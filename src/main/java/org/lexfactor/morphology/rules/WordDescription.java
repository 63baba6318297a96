package org.lexfactor.morphology.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lexfactor.format.tdl.TdlWriter;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.fs.readings.Readings;
import org.lexfactor.fs.types.Hierarchy;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.fs.unify.Unifier;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.diagnostics.Warnings;

/**
 * What the syntax asks of a word: that which most daughters of the phrase rules have in common. To
 * ask whether some phrase rule takes a form would not do, as a rule for punctuation takes anything.
 *
 * @param text the description in TDL
 * @param exceptions the daughters that ask for something which is no word, such as a bare stem
 */
public record WordDescription(String text, Graph reading, List<Graph> exceptions) {

  /** Returns nothing if the daughters agree on nothing, so that every form is a word. */
  static Optional<WordDescription> find(
      LoadedGrammar grammar, List<LexicalRule> rules, List<Daughter> daughters) {
    TypeConstraints types = grammar.types();
    Signature signature = types.signature();
    Readings readings = new Readings(types, Limits.READINGS, Warnings.IGNORE);

    int[] ofForms = rootSorts(grammar, rules).distinct().toArray();
    Predicate<Integer> tellsWords = sort -> setsFormsApart(sort, ofForms, signature);
    List<Daughter> voters = daughters;
    Optional<Integer> type =
        majority(daughters.stream().map(Daughter::sort).toList(), daughters.size())
            .filter(tellsWords);
    // Teaching grammars ask only the head for a word, and most other daughters for a phrase.
    List<Daughter> lexical =
        daughters.stream().filter(one -> fitsSome(one.sort(), ofForms, signature)).toList();
    if (type.isEmpty() && lexical.size() < daughters.size()) {
      type = sortInMostRules(lexical, tellsWords);
      voters = type.isPresent() ? lexical : daughters;
    }

    int votes = voters.size();
    List<Term> terms = new ArrayList<>(type.map(signature::terms).orElse(List.of()));
    valuesByFeature(voters, grammar)
        .forEach(
            (feature, sorts) ->
                majority(sorts, votes)
                    .filter(sort -> isNarrowerThanDeclared(sort, feature, readings))
                    .map(sort -> feature(feature, sort, signature))
                    .ifPresent(terms::add));

    Node description = new Node(terms);
    return terms.isEmpty()
        ? Optional.empty()
        : read(description, readings)
            .map(
                graph ->
                    new WordDescription(
                        TdlWriter.oneLine(description, types.lists()),
                        graph,
                        exceptions(graph, daughters, types)));
  }

  private static List<Graph> exceptions(
      Graph word, List<Daughter> daughters, TypeConstraints types) {
    Unifier unifier = Unifier.keepingCuts(types);
    return daughters.stream()
        .map(Daughter::reading)
        .distinct()
        .filter(
            daughter ->
                !unifier.attempt(() -> unifier.unify(unifier.load(daughter), unifier.load(word))))
        .toList();
  }

  private static Map<Integer, List<Integer>> valuesByFeature(
      List<Daughter> daughters, LoadedGrammar grammar) {
    Map<Integer, List<Integer>> values = new TreeMap<>();
    for (Daughter daughter : daughters) {
      Shape shape = daughter.reading().shape();
      for (int arc = shape.firstArc(0); arc < shape.endArc(0); arc++) {
        values
            .computeIfAbsent(shape.feature(arc), first -> new ArrayList<>())
            .add(shape.label(shape.target(arc)));
      }
    }
    TypeConstraints types = grammar.types();
    values.keySet().removeIf(types::isDeletedDaughter);
    values
        .keySet()
        .removeAll(types.hierarchy().definedFeatures(List.of(grammar.config().daughters())));
    return values;
  }

  private static Optional<Integer> majority(List<Integer> labels, int daughters) {
    return labels.stream()
        .distinct()
        .filter(
            label -> label > Signature.TOP && 2 * Collections.frequency(labels, label) > daughters)
        .findFirst();
  }

  private static Optional<Integer> sortInMostRules(
      List<Daughter> daughters, Predicate<Integer> counts) {
    Map<String, Set<Integer>> byRule = new LinkedHashMap<>();
    daughters.forEach(
        one -> byRule.computeIfAbsent(one.rule(), rule -> new TreeSet<>()).add(one.sort()));
    return majority(
        byRule.values().stream().flatMap(Set::stream).filter(counts).toList(), byRule.size());
  }

  /** A type that all signs have tells nothing, and one that only phrases have is no word's. */
  private static boolean setsFormsApart(int sort, int[] ofForms, Signature signature) {
    return fitsSome(sort, ofForms, signature)
        && Arrays.stream(ofForms).anyMatch(own -> signature.meet(sort, own) == Signature.CLASH);
  }

  private static boolean fitsSome(int sort, int[] ofForms, Signature signature) {
    return Arrays.stream(ofForms).anyMatch(own -> signature.meet(sort, own) != Signature.CLASH);
  }

  private static IntStream rootSorts(LoadedGrammar grammar, List<LexicalRule> rules) {
    Hierarchy hierarchy = grammar.types().hierarchy();
    return IntStream.concat(
            rules.stream()
                .flatMap(rule -> rule.variants().stream())
                .mapToInt(variant -> variant.graph().shape().label(0)),
            grammar.entries().stream()
                .flatMap(entry -> Nodes.own(Term.Type.class, entry.root()).stream())
                .distinct()
                .mapToInt(type -> hierarchy.find(type.name())))
        .filter(sort -> sort >= 0);
  }

  private static boolean isNarrowerThanDeclared(int sort, int feature, Readings readings) {
    return read(Node.of(feature(feature, Signature.TOP, readings.signature())), readings)
        .map(Graph::shape)
        .filter(declared -> declared.label(declared.follow(0, feature)) != sort)
        .isPresent();
  }

  private static Term feature(int feature, int sort, Signature signature) {
    return new Term.Feature(signature.featureName(feature), new Node(signature.terms(sort)));
  }

  private static Optional<Graph> read(Node description, Readings readings) {
    return readings.ofInstance(Entry.of("", description)).readings().stream().findFirst();
  }
}
