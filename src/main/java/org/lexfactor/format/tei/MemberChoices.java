package org.lexfactor.format.tei;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Type;
import org.lexfactor.support.diagnostics.Quantity;

/** Multiplies out the unnamed alternations among the members of a set, bag or merge. */
final class MemberChoices {
  private final Element collection;

  private MemberChoices(Element collection) {
    this.collection = collection;
  }

  /** Returns the members that each choice of alternatives gives. */
  static List<List<Node>> of(Element collection, List<Node> members) {
    MemberChoices choices = new MemberChoices(collection);
    return choices.product(members.stream().map(choices::ofNode).toList());
  }

  private List<Node> ofNode(Node node) {
    List<List<Node>> parts = new ArrayList<>();
    for (Term term : node.terms()) {
      if (!(term instanceof Type)) {
        parts.add(ofTerm(term));
      }
    }
    List<Term> types = node.terms().stream().filter(Type.class::isInstance).toList();
    return product(parts).stream().map(chosen -> conjoin(types, chosen)).toList();
  }

  private List<Node> ofTerm(Term term) {
    List<Node> choices = new ArrayList<>();
    if (term instanceof Feature feature) {
      for (Node value : ofNode(feature.value())) {
        choices.add(Node.of(new Feature(feature.name(), value)));
      }
    } else if (term instanceof Disjunction disjunction) {
      for (Node disjunct : disjunction.disjuncts()) {
        choices.addAll(ofNode(disjunct));
        check(choices.size());
      }
    } else {
      choices.add(Node.of(term));
    }
    return choices;
  }

  // Types that are written together count as one, so those that must unify cannot be put together.
  private Node conjoin(List<Term> ownTypes, List<Node> parts) {
    List<Term> terms = new ArrayList<>(ownTypes);
    Set<Term> types = Set.copyOf(ownTypes);
    for (Node part : parts) {
      Set<Term> more =
          part.terms().stream().filter(Type.class::isInstance).collect(Collectors.toSet());
      if (types.isEmpty() || more.isEmpty()) {
        terms.addAll(part.terms());
        types = types.isEmpty() ? more : types;
      } else if (types.equals(more)) {
        part.terms().stream().filter(term -> !(term instanceof Type)).forEach(terms::add);
      } else {
        throw collection.error(
            "a vAlt gives a member of this "
                + collection
                + " a second type, but members are not unified; give each alternative one type");
      }
    }
    return new Node(terms);
  }

  private List<List<Node>> product(List<List<Node>> factors) {
    long size = 1;
    for (List<Node> factor : factors) {
      size *= factor.size();
      check(size);
    }
    return Lists.cartesianProduct(factors);
  }

  private void check(long choices) {
    if (choices > 1 && choices * collection.length() > TeiLimits.MULTIPLIED) {
      throw collection.error(
          "the vAlt elements in this "
              + collection
              + " multiply it out past the limit of "
              + Quantity.of(TeiLimits.MULTIPLIED)
              + " characters");
    }
  }
}
