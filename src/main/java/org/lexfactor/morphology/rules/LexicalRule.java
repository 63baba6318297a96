package org.lexfactor.morphology.rules;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.grammar.spelling.Inflection;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.nodes.Nodes;

/** A lexical rule that is ready to apply. */
public final class LexicalRule {
  /**
   * One reading of a rule, with all its constraints.
   *
   * @param input the node that the input unifies with
   */
  public record Variant(Graph graph, int input) {}

  /** A rule loops if some chain has it this often. */
  public static final int LOOP = 3;

  public static final Comparator<LexicalRule> IN_ORDER =
      Comparator.comparingInt(LexicalRule::number);

  private final int number;
  private final List<Variant> variants;
  private final @Nullable Inflection inflection;
  private final Entry definition;
  private final Supplier<Boolean> isPunctuation;

  LexicalRule(
      int number,
      Entry definition,
      List<Variant> variants,
      @Nullable Inflection inflection,
      Supplier<Boolean> isPunctuation) {
    this.number = number;
    this.definition = definition;
    this.variants = variants;
    this.inflection = inflection;
    this.isPunctuation = Suppliers.memoize(isPunctuation::get);
  }

  /** Returns its place among the rules that are not skipped. */
  public int number() {
    return number;
  }

  /** Returns none if the rule can apply to nothing, and several if it has a disjunction. */
  public List<Variant> variants() {
    return variants;
  }

  /** Returns null if it leaves the spelling to its constraints. */
  public @Nullable Inflection inflection() {
    return inflection;
  }

  public String name() {
    return definition.name();
  }

  /** Returns the names of the types that it is defined with. */
  public Set<String> types() {
    return Nodes.typeNames(definition.root());
  }

  public Position position() {
    return definition.position();
  }

  /** Tells whether it has an affix or irregular forms. */
  public boolean spells() {
    return inflection != null;
  }

  /** Tells whether it has affixes, and they add only punctuation, even if they are ignored. */
  public boolean isPunctuation() {
    return isPunctuation.get();
  }

  /** Tells whether it changes the first of several words, and not the last. */
  public boolean isPrefix() {
    return inflection != null && inflection.isPrefix();
  }

  @Override
  public String toString() {
    return name();
  }
}
