package org.lexfactor.tasks.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.graph.ReadingComparer;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Text;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.census.Work;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.State;
import org.lexfactor.morphology.rules.Daughter;
import org.lexfactor.nodes.Holes;
import org.lexfactor.support.names.Names;

/**
 * Tells whether two words of one spelling double a parse, as a form with {@code CASE case} does
 * beside one with {@code CASE nom}. One must say no more than the other, and fit wherever that
 * fits. Their own types and their rules' names count only if a phrase rule tells the words apart by
 * them.
 */
final class WordComparer {
  /** How the first of two words stands to the second. */
  enum Relation {
    /** It says something that the second does not. */
    SAYS_MORE,
    /** It would say no more, if some of the entry's strings were equal. */
    SAYS_MORE_IN_STRINGS,
    ALIKE,
    /** They are alike, but its own type is a supertype of the second's. */
    OF_MORE_GENERAL_TYPE,
    MORE_GENERAL
  }

  private record Pair(State general, State specific) {}

  /** Where grammars keep the name of the rule that has made a sign. */
  private static final List<String> RULE_NAMES = List.of("RNAME", "RULE-NAME");

  /** What it costs to try a word in all phrase rules. */
  private static final int TAKERS_WORK = 200;

  private final Family family;
  private final Signature signature;
  private final Work work;
  private final Set<Integer> ruleNames;
  private final Map<State, Graph> anonymous = new HashMap<>();
  private final Map<State, Set<Daughter>> takers = new HashMap<>();
  private final Map<Pair, Boolean> subsuming = new HashMap<>();

  WordComparer(Family family, Work work) {
    this.family = family;
    this.work = work;
    signature = family.applier().signature();
    ruleNames = family.rules().grammar().types().hierarchy().definedFeatures(RULE_NAMES);
  }

  /** Compares their readings alone, which is cheap. */
  Relation of(Form first, Form second) {
    if (!maySubsume(first.state(), second.state())) {
      return Relation.SAYS_MORE;
    }
    if (!subsumes(first, second)) {
      return Relation.SAYS_MORE_IN_STRINGS;
    }
    if (!subsumes(second, first)) {
      return Relation.MORE_GENERAL;
    }
    if (hasMoreGeneralType(first, second)) {
      return Relation.OF_MORE_GENERAL_TYPE;
    }
    return hasMoreGeneralType(second, first) ? Relation.SAYS_MORE : Relation.ALIKE;
  }

  /** Tells whether the phrase rules bear such a relation out. */
  boolean holdsInSyntax(Relation relation, Form first, Form second) {
    return relation == Relation.ALIKE
        ? takers(first).equals(takers(second))
        : takers(first).containsAll(takers(second));
  }

  /** Says where a word is narrower than a more general one: {@code CASE: case → nom}. */
  String difference(Form general, Form specific) {
    UnaryOperator<Graph> compared =
        hasMoreGeneralType(general, specific) ? reading -> reading : Graph::withoutRootType;
    Function<Form, Graph> of =
        form -> compared.apply(family.applier().without(form.reading(), ruleNames));
    return new ReadingComparer(signature, signature)
        .difference(of.apply(general), of.apply(specific));
  }

  private boolean maySubsume(State general, State specific) {
    return subsuming.computeIfAbsent(
        new Pair(general, specific),
        first -> {
          work.add(1);
          return anonymous(general)
              .subsumes(anonymous(specific), signature, WordComparer::mayBeSame);
        });
  }

  private static boolean mayBeSame(Term a, Term b) {
    if (a instanceof Text one && b instanceof Text other) {
      return Holes.number(a) >= 0
          || Holes.number(b) >= 0
          || Names.same(one.value(), other.value(), true);
    }
    return a.equals(b);
  }

  private boolean subsumes(Form general, Form specific) {
    return anonymous(general.state())
        .subsumes(
            anonymous(specific.state()),
            signature,
            (a, b) -> compared(a, general).equals(compared(b, specific)));
  }

  /** ACE puts affixes and tokens in lower case, so the case of the spelling does not count. */
  private static Term compared(Term atom, Form form) {
    Term filled = Holes.fill(atom, form.strings());
    return filled instanceof Text text && form.words().contains(text.value())
        ? new Text(Names.fold(text.value()))
        : filled;
  }

  private boolean hasMoreGeneralType(Form first, Form second) {
    int own = first.state().reading().shape().label(0);
    int other = second.state().reading().shape().label(0);
    return own != other && signature.isAtOrBelow(other, own);
  }

  private Graph anonymous(State state) {
    return anonymous.computeIfAbsent(
        state, first -> family.applier().without(state.reading(), ruleNames).withoutRootType());
  }

  private Set<Daughter> takers(Form word) {
    return takers.computeIfAbsent(
        word.state(),
        state -> {
          work.add(TAKERS_WORK);
          return Set.copyOf(family.rules().takers(state.reading()));
        });
  }
}
