package org.lexfactor.tasks.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexfactor.morphology.census.EntryChain;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.Usage;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.diagnostics.Budget;

/**
 * Draws the derivations of one entry at random, each once. It grows the tree of the entry's chains
 * only where a draw comes, and prunes each branch that has nothing left.
 */
final class EntryDraw {
  /** A draw that could go on stops at one form in so many. */
  private static final int STOP = 4;

  /** A draw that has derived so many forms goes round no loop once more. A later one may. */
  private static final int WORK_IN_LOOPS = 4_000;

  /** The forms that one chain reaches, and what is left to draw at and after them. */
  private static final class Branch {
    final EntryChain chain;
    final Usage usage;
    final List<Form> forms;
    final List<Form> rows;
    final List<LexicalRule> rules;
    final Map<LexicalRule, Branch> grown = new HashMap<>();

    Branch(EntryChain chain, Usage usage, List<Form> forms, Family family) {
      this.chain = chain;
      this.usage = usage;
      this.forms = forms;
      rows =
          forms.stream()
              .filter(family::isWanted)
              .map(Form::plain)
              .distinct()
              .collect(Collectors.toCollection(ArrayList::new));
      rules = new ArrayList<>(family.rules().all());
    }

    boolean isSpent() {
      return rows.isEmpty() && rules.isEmpty();
    }
  }

  private final Family family;
  private final Bounds bounds;
  private final Random random;
  private final int mostForms;
  private final Branch root;
  private int drawn;
  private boolean hasSkipped;
  private long work;

  /** Takes the most forms that it keeps of one chain; tied pairs can multiply them without end. */
  EntryDraw(Family family, Deriver.Member member, Random random, int mostForms) {
    this.family = family;
    this.random = random;
    this.mostForms = mostForms;
    bounds = Bounds.of(family.rules());
    root = new Branch(EntryChain.of(member), Usage.NONE, family.automaton().start(member), family);
  }

  boolean isSpent() {
    return root.forms.isEmpty() || root.isSpent();
  }

  boolean hasFailed() {
    return root.forms.isEmpty();
  }

  /** Tells whether it has passed over derivations that no bound forbids. */
  boolean hasSkipped() {
    return hasSkipped;
  }

  /** Returns the work that the last draw took. */
  long work() {
    return work;
  }

  /**
   * Follows one random chain. Returns nothing if that ends without a row that is new.
   *
   * @param isPromising tells whether a chain may lead to a row
   */
  Optional<Derivation> draw(Predicate<EntryChain> isPromising) {
    work = 0;
    Optional<Derivation> found = draw(root, isPromising);
    drawn += found.isPresent() ? 1 : 0;
    return found;
  }

  private Optional<Derivation> draw(Branch branch, Predicate<EntryChain> isPromising) {
    boolean stops = !branch.rows.isEmpty() && random.nextInt(STOP) == 0;
    while (!stops && !branch.rules.isEmpty()) {
      int index = random.nextInt(branch.rules.size());
      LexicalRule rule = branch.rules.get(index);
      if (work > WORK_IN_LOOPS && branch.chain.rules().uses(rule) > 0) {
        break;
      }
      Branch next =
          isPromising.test(branch.chain.then(rule))
              ? branch.grown.computeIfAbsent(rule, untried -> grow(branch, rule))
              : null;
      Optional<Derivation> found = next == null ? Optional.empty() : draw(next, isPromising);
      if (next == null || next.isSpent()) {
        remove(branch.rules, index);
        branch.grown.remove(rule);
      }
      if (found.isPresent() || (next != null && branch.rows.isEmpty())) {
        return found;
      }
      stops = next != null;
    }
    if (branch.rows.isEmpty()) {
      return Optional.empty();
    }
    Form form = remove(branch.rows, random.nextInt(branch.rows.size()));
    return Optional.of(
        new Derivation(
            branch.chain.member().entry(), family.deriver().shared(branch.chain.rules()), form));
  }

  private @Nullable Branch grow(Branch branch, LexicalRule rule) {
    Form input = branch.forms.get(0);
    List<Form> outputs = new ArrayList<>(family.apply(rule, branch.forms));
    work += outputs.size();
    if (outputs.isEmpty() || bounds.forbids(branch.usage, rule, input, outputs.get(0)) != null) {
      return null;
    }
    // A loop must give way to other draws, but still be able to fill the sample.
    if (branch.chain.rules().length() > family.budget(Budget.CHAIN_LENGTH) + drawn
        && branch.chain.rules().uses(rule) > 0) {
      hasSkipped = true;
      return null;
    }
    while (outputs.size() > mostForms) {
      hasSkipped = true;
      remove(outputs, random.nextInt(outputs.size()));
    }
    return new Branch(
        branch.chain.then(rule),
        bounds.after(branch.usage, rule, input, outputs.get(0)),
        outputs,
        family);
  }

  /** Takes an item out of a list whose order does not matter. */
  private static <T> T remove(List<T> list, int index) {
    Collections.swap(list, index, list.size() - 1);
    return list.remove(list.size() - 1);
  }
}
