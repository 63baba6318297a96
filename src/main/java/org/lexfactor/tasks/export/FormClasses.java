package org.lexfactor.tasks.export;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.lexfactor.fs.fold.NewTypes;
import org.lexfactor.fs.types.Hierarchy;
import org.lexfactor.grammar.GrammarWriter;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Type;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.nodes.GroupNames;
import org.lexfactor.nodes.Holes;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.nodes.PlainNodes;

/**
 * The types that an export makes for outputs which differ only in their strings. An entry is then
 * one line, such as {@code dog__1 := class-7 & [ STEM.FIRST "dogs", PRED "dog" ].}
 */
final class FormClasses {
  /**
   * An output in two parts.
   *
   * @param constraint the text of all but its own strings
   * @param strings the paths to the holes for those
   */
  record Parts(String constraint, Node strings) {}

  private record Defined(String name, String chain) {}

  /** ACE reads no line that is much longer. */
  private static final int LONGEST_LINE = 50_000;

  private final Hierarchy hierarchy;
  private final GrammarWriter writer;
  private final int most;
  private final GroupNames names;
  private final Map<String, Defined> byConstraint = new ConcurrentHashMap<>();
  private final StringBuilder definitions = new StringBuilder();

  FormClasses(LoadedGrammar grammar, int most) {
    this.most = most;
    hierarchy = grammar.types().hierarchy();
    writer = new GrammarWriter(grammar);
    names = NewTypes.namesInUse(hierarchy, grammar.sources().instanceNames());
  }

  /**
   * Parts an unfilled output with holes, if it can have a class. Below a type that has subtypes, a
   * class would no longer unify with those. Any thread may call this.
   */
  Optional<Parts> parts(Form form, Node output) {
    int sort = form.state().reading().shape().label(0);
    if (most == 0 || !Arrays.equals(hierarchy.species(sort), new int[] {sort})) {
      return Optional.empty();
    }
    String constraint =
        writer.oneLine(PlainNodes.only(output, term -> !isHole(term)), form.words());
    return constraint.length() > LONGEST_LINE
        ? Optional.empty()
        : Optional.of(new Parts(constraint, PlainNodes.only(output, FormClasses::isHole)));
  }

  private static boolean isHole(Term term) {
    return Holes.number(term) >= 0;
  }

  /** Tells whether an output has a class, or may still get one. Any thread may call this. */
  boolean hasRoomFor(Parts parts) {
    return !isFull() || byConstraint.containsKey(parts.constraint);
  }

  /** Returns an entry's line, and defines its class if it is the first. Call this in order. */
  String entry(String name, Parts parts, Derivation derivation) {
    String chain = derivation.rules().isEmpty() ? "no rule" : derivation.rules().toString();
    Defined type =
        byConstraint.computeIfAbsent(
            parts.constraint,
            constraint -> {
              Defined first = new Defined(names.numbered("class-"), chain);
              definitions.append("; " + chain + "\n" + first.name + " := " + constraint + ".\n\n");
              return first;
            });
    Form form = derivation.form();
    Node own =
        Nodes.conjoin(Node.of(new Type(type.name)), Holes.fill(parts.strings, form.strings()));
    return name
        + " := "
        + writer.oneLine(own, form.words())
        + (chain.equals(type.chain) ? ".\n" : ". ; " + chain + "\n");
  }

  boolean isFull() {
    return most > 0 && size() >= most;
  }

  int size() {
    return byConstraint.size();
  }

  String definitions() {
    return definitions.toString();
  }
}
