package org.lexfactor.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lexfactor.diagnostics.Limits;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.format.tdl.TdlWriter;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.graph.Graph;
import org.lexfactor.graph.Shape;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.readings.Readings;
import org.lexfactor.types.Hierarchy;
import org.lexfactor.types.Signature;
import org.lexfactor.unify.TypeConstraints;
import org.lexfactor.unify.Unifier;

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

    List<Term> terms = new ArrayList<>();
    majority(
            daughters.stream().map(one -> one.reading().shape().label(0)).toList(),
            daughters.size())
        .filter(sort -> setsFormsApart(sort, rootSorts(grammar, rules), signature))
        .ifPresent(sort -> terms.addAll(signature.terms(sort)));
    valuesByFeature(daughters, types.deletedDaughters())
        .forEach(
            (feature, sorts) ->
                majority(sorts, daughters.size())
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
      List<Daughter> daughters, boolean[] deleted) {
    Map<Integer, List<Integer>> values = new TreeMap<>();
    for (Daughter daughter : daughters) {
      Shape shape = daughter.reading().shape();
      for (int arc = shape.firstArc(0); arc < shape.endArc(0); arc++) {
        values
            .computeIfAbsent(shape.feature(arc), first -> new ArrayList<>())
            .add(shape.label(shape.target(arc)));
      }
    }
    values.keySet().removeIf(feature -> feature < deleted.length && deleted[feature]);
    return values;
  }

  private static Optional<Integer> majority(List<Integer> labels, int daughters) {
    return labels.stream()
        .distinct()
        .filter(
            label -> label > Signature.TOP && 2 * Collections.frequency(labels, label) > daughters)
        .findFirst();
  }

  /** A type that all signs have tells nothing, and one that only phrases have is no word's. */
  private static boolean setsFormsApart(int sort, IntStream ofForms, Signature signature) {
    return ofForms.mapToObj(own -> signature.meet(sort, own) == Signature.CLASH).distinct().count()
        > 1;
  }

  private static IntStream rootSorts(LoadedGrammar grammar, List<LexicalRule> rules) {
    Hierarchy hierarchy = grammar.types().hierarchy();
    return IntStream.concat(
            rules.stream()
                .flatMap(rule -> rule.variants().stream())
                .mapToInt(variant -> variant.graph().shape().label(0)),
            grammar.entries().stream()
                .flatMap(entry -> entry.root().terms().stream())
                .filter(Term.Type.class::isInstance)
                .distinct()
                .mapToInt(type -> hierarchy.find(((Term.Type) type).name())))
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
