package org.lexfactor.morphology.census;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.Usage;
import org.lexfactor.morphology.rules.LexicalRule;

/**
 * All that decides which rules can still follow a chain, like a continuation class in lexc: the
 * state of its form, the letters at the form's ends, and how much of each bound it has used. Tied
 * affix pairs can give it several forms.
 */
public final class Continuation {
  /** A rule's step. One rule may take several, even to the same continuation. */
  public record Step(LexicalRule rule, Continuation target) {}

  /** Its place in its graph. */
  final int number;

  final List<Form> forms;
  final Usage usage;

  /** The chain by which the walk came here first. */
  final EntryChain firstChain;

  /** In the order of the rules; null until the walk has gone on from here. */
  @Nullable List<Step> steps;

  /** How many rows of a list of forms each chain to here gives. */
  int rows;

  Continuation(int number, List<Form> forms, Usage usage, EntryChain firstChain) {
    this.number = number;
    this.forms = forms;
    this.usage = usage;
    this.firstChain = firstChain;
  }

  public int number() {
    return number;
  }

  /** Returns its forms, whose strings have gaps. */
  public List<Form> forms() {
    return forms;
  }

  public List<Step> steps() {
    return steps == null ? List.of() : steps;
  }

  public boolean isExplored() {
    return steps != null;
  }
}
