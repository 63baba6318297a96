package org.lexfactor.morphology.census;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.Usage;
import org.lexfactor.morphology.rules.LexicalRule;

/**
 * Random walks from an entry, which estimate its derivations as Knuth estimates a search tree. The
 * estimate is right on average, so it is seldom far too high, though it is often far too low.
 */
public final class Probe {
  /** Past any real chain; a walk that comes this far is going round a loop. */
  private static final int LONGEST = 60;

  private record Choice(LexicalRule rule, Form output) {}

  private final Family family;
  private final Bounds bounds;
  private final Random random;
  private double estimate;
  private boolean mayLoop;

  /** Walks from a family's first entry, in the same way each time. */
  public Probe(Family family, Bounds bounds, int walks) {
    this.family = family;
    this.bounds = bounds;
    Deriver.Member member = family.members().get(0);
    random = new Random(member.entry().name().hashCode());
    List<Form> starts = family.automaton().start(member);
    for (int i = 0; i < walks && !starts.isEmpty(); i++) {
      walk(starts.get(random.nextInt(starts.size())), (double) starts.size() / walks);
    }
  }

  /** Returns roughly how many derivations the entry has, wanted or not. */
  public double estimate() {
    return estimate;
  }

  /** Tells whether a rule could come again that no bound stops. */
  public boolean mayLoop() {
    return mayLoop;
  }

  private void walk(Form start, double share) {
    Form form = start;
    Usage usage = Usage.NONE;
    double alike = share;
    List<LexicalRule> chain = new ArrayList<>();
    while (chain.size() < LONGEST) {
      estimate += alike;
      List<Choice> choices = choices(form, usage);
      if (choices.isEmpty()) {
        return;
      }
      mayLoop |=
          choices.stream()
              .anyMatch(next -> chain.contains(next.rule) && !bounds.endRepeatsOf(next.rule));
      alike *= choices.size();
      Choice chosen = choices.get(random.nextInt(choices.size()));
      chain.add(chosen.rule);
      usage = bounds.after(usage, chosen.rule, form, chosen.output);
      form = chosen.output;
    }
  }

  private List<Choice> choices(Form form, Usage usage) {
    Set<Choice> found = new LinkedHashSet<>();
    family
        .automaton()
        .expand(
            form,
            rule -> true,
            family.applier(),
            (rule, output, cause) -> {
              if (bounds.forbids(usage, rule, form, output) == null) {
                found.add(new Choice(rule, output));
              }
            });
    return List.copyOf(found);
  }
}
