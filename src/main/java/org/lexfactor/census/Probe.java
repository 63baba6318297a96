package org.lexfactor.census;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.lexfactor.derive.Bounds;
import org.lexfactor.derive.Form;
import org.lexfactor.derive.Usage;
import org.lexfactor.rules.LexicalRule;

/**
 * Estimates an entry's derivations by random walks, as Knuth estimates a search tree. The estimate
 * is right on average, so it is seldom far too high, though it is often far too low.
 */
public final class Probe {
  /** Past any real chain; a walk that comes this far is going round a loop. */
  private static final int LONGEST = 60;

  private record Choice(LexicalRule rule, Form output) {}

  private Probe() {}

  /** Estimates the wanted derivations of a family's first entry, the same each time. */
  public static double estimate(Family family, int walks) {
    Random random = new Random(family.members().get(0).entry().name().hashCode());
    List<Form> starts = family.automaton().start(family.members().get(0));
    double sum = 0;
    for (int i = 0; i < walks && !starts.isEmpty(); i++) {
      sum += starts.size() * walk(family, starts.get(random.nextInt(starts.size())), random);
    }
    return sum / walks;
  }

  private static double walk(Family family, Form start, Random random) {
    Bounds bounds = Bounds.of(family.rules());
    Form form = start;
    Usage usage = Usage.NONE;
    double alike = 1;
    double total = 0;
    for (int length = 0; length < LONGEST; length++) {
      total += family.automaton().isWanted(form, family.applier()) ? alike : 0;
      List<Choice> choices = choices(family, form, usage, bounds);
      if (choices.isEmpty()) {
        break;
      }
      alike *= choices.size();
      Choice chosen = choices.get(random.nextInt(choices.size()));
      usage = bounds.after(usage, chosen.rule, form, chosen.output);
      form = chosen.output;
    }
    return total;
  }

  private static List<Choice> choices(Family family, Form form, Usage usage, Bounds bounds) {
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
