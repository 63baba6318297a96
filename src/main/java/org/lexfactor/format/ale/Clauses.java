package org.lexfactor.format.ale;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.lexfactor.format.ale.WordForms.Piece;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.nodes.Nodes;

/**
 * Writes one entry's clauses: a macro for each piece that recurs, then one clause for each word.
 */
final class Clauses {
  /** Below this size a case is no longer than a call, and easier to read in place. */
  private static final int MACRO_SIZE = 4;

  /** What all alternatives of a word share, and what each adds. */
  private record Body(List<Piece> common, List<List<Piece>> alternatives) {
    static Body of(List<List<Piece>> forms) {
      Set<Piece> common = new LinkedHashSet<>(forms.get(0));
      forms.forEach(form -> common.retainAll(Set.copyOf(form)));
      return new Body(
          List.copyOf(common),
          forms.stream()
              .map(form -> form.stream().filter(piece -> !common.contains(piece)).toList())
              .toList());
    }
  }

  private final StringBuilder text;
  private final Supplier<String> macroNames;
  private final Budget budget;

  /** What stands for each piece in a word's clause: the piece itself, or a call. */
  private final Map<Piece, Node> references = new HashMap<>();

  Clauses(StringBuilder text, Supplier<String> macroNames, Budget budget) {
    this.text = text;
    this.macroNames = macroNames;
    this.budget = budget;
  }

  void write(ListMultimap<String, List<Piece>> words) {
    Map<String, Body> bodies = new LinkedHashMap<>();
    Multimaps.asMap(words).forEach((word, forms) -> bodies.put(word, Body.of(forms)));
    Multiset<Piece> uses = LinkedHashMultiset.create();
    for (Body body : bodies.values()) {
      uses.addAll(body.common);
      body.alternatives.forEach(uses::addAll);
    }
    defineMacros(uses);
    bodies.forEach(
        (word, body) -> DescriptionPrinter.clause(text, Atoms.operand(word) + " --->", node(body)));
  }

  private void defineMacros(Multiset<Piece> uses) {
    Multiset<String> piecesWithTag = HashMultiset.create();
    uses.elementSet().forEach(piece -> piecesWithTag.addAll(tags(piece.node())));
    for (Piece piece : uses.elementSet()) {
      Node node = withoutWord(piece.node());
      boolean isRoot = references.isEmpty();
      if (uses.count(piece) > 1 && (isRoot ? !node.terms().isEmpty() : node.size() >= MACRO_SIZE)) {
        // A macro's variables are its own, so those that other pieces share are passed in.
        List<String> shared =
            tags(node).stream().filter(tag -> piecesWithTag.count(tag) > 1).toList();
        String name = macroNames.get();
        DescriptionPrinter.macro(text, name, shared, node);
        node = Node.of(DescriptionPrinter.call(name, shared));
        budget.spend((long) uses.count(piece) * shared.size() / MACRO_SIZE);
      }
      references.put(piece, node);
    }
  }

  private Node node(Body body) {
    List<Term> terms = terms(body.common);
    List<Node> alternatives =
        body.alternatives.stream().map(pieces -> new Node(terms(pieces))).distinct().toList();
    if (alternatives.size() == 1) {
      terms.addAll(alternatives.get(0).terms());
    } else {
      terms.add(new Disjunction(null, alternatives));
    }
    return new Node(terms);
  }

  private List<Term> terms(List<Piece> pieces) {
    List<Term> terms = new ArrayList<>();
    pieces.forEach(piece -> terms.addAll(requireNonNull(references.get(piece)).terms()));
    return terms;
  }

  /** Leaves out the feature that only carried the word from a listing. */
  private static Node withoutWord(Node root) {
    List<Term> terms = new ArrayList<>();
    for (Term term : root.terms()) {
      if (term instanceof Disjunction disjunction) {
        terms.add(
            new Disjunction(
                null, disjunction.disjuncts().stream().map(Clauses::withoutWord).toList()));
      } else if (!(term instanceof Feature feature && feature.name().equals(EntryInAle.WORD))) {
        terms.add(term);
      }
    }
    return new Node(terms);
  }

  private static Set<String> tags(Node node) {
    return new LinkedHashSet<>(Lists.transform(Nodes.all(Tag.class, node), Tag::name));
  }
}
