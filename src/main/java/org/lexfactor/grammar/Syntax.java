package org.lexfactor.grammar;

import com.google.common.collect.Iterables;
import java.util.List;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.readings.Readings;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/**
 * The instances that a parser needs and deriving does not. They are unified only on request.
 *
 * @param others those without a status, among which are the roots
 */
public record Syntax(List<Entry> phraseRules, List<Entry> others) {
  /** Returns the readings of one of them; none if it is faulty. */
  public static List<Graph> readings(Entry instance, TypeConstraints types) {
    return readings(instance, types, Warnings.IGNORE);
  }

  /** Warns of each instance that ACE would refuse the grammar for. */
  public void check(TypeConstraints types, Warnings warnings) {
    for (Entry instance : Iterables.concat(phraseRules, others)) {
      readings(instance, types, warnings.about(Topic.FAULTY_RULES));
    }
  }

  /** Returns the readings of the instances with these names. */
  public List<Graph> readingsOf(List<String> names, TypeConstraints types) {
    return others.stream()
        .filter(
            instance -> names.stream().anyMatch(name -> Names.same(name, instance.name(), true)))
        .flatMap(instance -> readings(instance, types).stream())
        .toList();
  }

  private static List<Graph> readings(Entry instance, TypeConstraints types, Warnings warnings) {
    String consequence = "; it is left out here, and ACE will refuse the grammar";
    try {
      Readings.Instance found =
          new Readings(types, Limits.READINGS, Warnings.IGNORE).ofInstance(instance);
      if (found.readings().isEmpty()) {
        warnings.warn(
            instance.position(),
            "the constraint of "
                + instance.name()
                + " cannot be met: "
                + found.clash()
                + consequence);
      }
      return found.readings();
    } catch (LexiconException e) {
      warnings.warn(e.position(), e.problem() + consequence);
      return List.of();
    }
  }
}
