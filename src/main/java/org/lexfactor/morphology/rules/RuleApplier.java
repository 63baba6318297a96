package org.lexfactor.morphology.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.fs.unify.Clash;
import org.lexfactor.fs.unify.Store;
import org.lexfactor.fs.unify.Unifier;
import org.lexfactor.grammar.TokenList.Tokens;
import org.lexfactor.model.Term;
import org.lexfactor.nodes.Holes;

/** Unifies rules with inputs. All rules stay loaded in one unifier, so one thread may use it. */
public final class RuleApplier {
  /** The spelling to unify into an output. */
  public record NewWords(List<Term> words, boolean asList) {}

  private final RuleSet rules;
  private final Unifier unifier;
  private final int[][] roots;
  private final QuickCheck quickCheck;
  private final Store.Mark rulesOnly;

  /** Most inputs are tried with several rules in a row, so the last one stays loaded. */
  private @Nullable Graph loaded;

  private int loadedRoot;

  private long holeClashes;

  RuleApplier(RuleSet rules) {
    this.rules = rules;
    unifier = Unifier.keepingCuts(rules.grammar().types());
    roots = new int[rules.all().size()][];
    for (LexicalRule rule : rules.all()) {
      roots[rule.number()] =
          rule.variants().stream().mapToInt(variant -> unifier.load(variant.graph())).toArray();
    }
    quickCheck = new QuickCheck(roots.length, unifier.signature());
    rulesOnly = unifier.mark();
  }

  @SuppressWarnings("ReferenceEquality") // Comparing graphs would cost as much as loading one.
  private int load(Graph input) {
    if (input != loaded) {
      unifier.undo(rulesOnly);
      loaded = input;
      loadedRoot = unifier.load(input);
    }
    return loadedRoot;
  }

  public Signature signature() {
    return unifier.signature();
  }

  /** Tells cheaply, and only sometimes, that a rule will not unify with an input. */
  public boolean rulesOut(LexicalRule rule, Graph input) {
    return rule.variants().isEmpty() || quickCheck.rulesOut(rule, input.shape());
  }

  /**
   * Returns a rule's outputs, or null if it does not unify with the input in any spelling.
   *
   * @param tokens those that the input must also unify with; the outputs do not show them
   * @param cut for each feature, whether the outputs go without it
   */
  public @Nullable List<Graph> apply(
      LexicalRule rule, Graph input, Tokens tokens, @Nullable NewWords spelling, boolean[] cut) {
    int inputRoot = load(input);
    Store.Mark mark = unifier.mark();
    List<Graph> outputs = null;
    for (int i = 0; i < rule.variants().size(); i++) {
      int root = roots[rule.number()][i];
      LexicalRule.Variant variant = rule.variants().get(i);
      if (takes(root + variant.input(), inputRoot, tokens)) {
        outputs = outputs == null ? new ArrayList<>(1) : outputs;
        if (spelling == null
            || rules.grammar().orthPath().set(unifier, root, spelling.words, spelling.asList)) {
          Graph output = output(root, cut);
          if (!output.shape().isCyclic()) {
            outputs.add(output);
          }
        } else if (clashedOnHoles()) {
          holeClashes++;
        }
      } else if (clashedOnHoles() && !TypeClashes.exist(variant, input.shape(), signature())) {
        holeClashes++;
      }
      unifier.undo(mark);
    }
    if (outputs == null) {
      quickCheck.learn(rule, input.shape());
    }
    return outputs;
  }

  private boolean takes(int wanted, int input, Tokens tokens) {
    return tokens.suitEntry()
        ? unifier.unify(wanted, input) && fits(input, tokens)
        : fits(wanted, tokens) && unifier.unify(wanted, input);
  }

  boolean fits(Graph reading, Tokens tokens) {
    return fits(load(reading), tokens);
  }

  private boolean fits(int root, Tokens tokens) {
    return tokens.length() == 0 || unifier.attempt(() -> close(root, tokens));
  }

  private boolean close(int root, Tokens tokens) {
    return rules.tokenList == null || rules.tokenList.close(unifier, root, tokens);
  }

  private Graph output(int root, boolean[] cut) {
    if (!rules.grammar().config().deletesAtEveryDepth()) {
      unifier.cut(root, rules.grammar().types()::isDeletedDaughter);
    }
    return unifier.copyWithout(root, cut);
  }

  private boolean clashedOnHoles() {
    return unifier.clashedOn(atom -> Holes.number(atom) >= 0);
  }

  /** Counts the unifications so far that might have succeeded if two holes had the same string. */
  public long holeClashes() {
    return holeClashes;
  }

  /** Tells whether a rule unifies with an input, whatever becomes of the spelling. */
  public boolean accepts(LexicalRule rule, Graph input) {
    if (rulesOut(rule, input)) {
      return false;
    }
    int inputRoot = load(input);
    for (int i = 0; i < rule.variants().size(); i++) {
      int wanted = roots[rule.number()][i] + rule.variants().get(i).input();
      if (unifier.attempt(() -> unifier.unify(wanted, inputRoot))) {
        return true;
      }
    }
    quickCheck.learn(rule, input.shape());
    return false;
  }

  /**
   * Says where a rule's first variant fails: at a path in the input or, if only the spelling fails,
   * in the output. Returns null if nothing clashes.
   */
  public @Nullable Clash clash(
      LexicalRule rule, Graph input, Tokens tokens, @Nullable NewWords spelling) {
    int inputRoot = load(input);
    int root = roots[rule.number()][0];
    return unifier.attempt(
        () -> {
          int wanted = root + rule.variants().get(0).input();
          // The first test leaves no trace, and the second leaves the clash to describe.
          if (!fits(wanted, tokens) && !close(wanted, tokens)) {
            return unifier.clash(wanted);
          }
          if (!unifier.unify(wanted, inputRoot)
              || (tokens.suitEntry() && !close(inputRoot, tokens))) {
            return unifier.clash(inputRoot);
          }
          return spelling == null
                  || rules.grammar().orthPath().set(unifier, root, spelling.words, spelling.asList)
              ? null
              : unifier.clash(root);
        });
  }

  /** Returns a reading without some features, at any depth. */
  public Graph without(Graph reading, Set<Integer> features) {
    return unifier.copyWithout(load(reading), rules.cutting(features));
  }

  /** Returns what a rule says of any output. */
  List<Graph> outputsOf(LexicalRule rule) {
    boolean[] cut = rules.cutting(Set.of());
    return Arrays.stream(roots[rule.number()])
        .mapToObj(root -> unifier.attempt(() -> output(root, cut)))
        .toList();
  }

  public boolean isWanted(Graph reading) {
    return mayBecomeWanted(reading)
        && rules.stated.stream().allMatch(value -> value.holdsIn(reading, unifier, load(reading)));
  }

  /** Asks only for the descriptions, since a more specific reading may yet state a value. */
  boolean mayBecomeWanted(Graph reading) {
    return rules.wanted.stream().allMatch(description -> unifiesWithAny(reading, description));
  }

  public boolean isWord(Graph reading) {
    return rules.words().map(word -> unifiesWithAny(reading, List.of(word.reading()))).orElse(true);
  }

  boolean unifiesWithAny(Graph reading, List<Graph> others) {
    int root = load(reading);
    return others.stream()
        .anyMatch(
            other ->
                unifier.attempt(
                    () -> {
                      boolean unified = unifier.unify(root, unifier.load(other));
                      holeClashes += !unified && clashedOnHoles() ? 1 : 0;
                      return unified;
                    }));
  }
}
