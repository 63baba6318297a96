package org.lexfactor.morphology.derive;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Position;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;

/**
 * How long chains may grow. Each is {@link DeriveOptions#UNBOUNDED} if nothing limits it.
 *
 * @param rules the most rules in a chain
 * @param repeats the most uses of one rule
 * @param affixes the most rules that spell
 * @param silentRepeats the most uses of one rule that leave the spelling as it is
 */
public record Bounds(int rules, int repeats, int affixes, int silentRepeats) {
  /** The bound that has cut a chain short. */
  public enum Kind {
    RULES,
    REPEATS,
    AFFIXES,
    SILENT_REPEATS,
    SHORTENINGS,
    STEMS;

    /** Tells whether a lookup sets it by itself, so that the user may not expect it. */
    boolean isImplicit() {
      return this == SILENT_REPEATS || this == SHORTENINGS || this == STEMS;
    }
  }

  private static final int NONE = DeriveOptions.UNBOUNDED;

  public static Bounds of(RuleSet rules) {
    DeriveOptions options = rules.options();
    return new Bounds(
        options.maxRules(), options.maxRepeats(), rules.grammar().maxAffixes().orElse(NONE), NONE);
  }

  /** Returns these bounds with one on silent repeats, unless all chains must end anyway. */
  public Bounds withSilentRepeats(int most) {
    return endAllChains() ? this : new Bounds(rules, repeats, affixes, most);
  }

  /** Tightens the bounds to what one chain needs: for {@code a b a}, 3 rules and 2 repeats. */
  public Bounds around(Collection<?> chain) {
    int most = chain.stream().mapToInt(rule -> Collections.frequency(chain, rule)).max().orElse(1);
    return new Bounds(Math.min(rules, chain.size()), Math.min(repeats, most), affixes, NONE);
  }

  /** Returns these bounds without the configuration's bound on affixes. */
  public Bounds withAnyAffixes() {
    return new Bounds(rules, repeats, NONE, silentRepeats);
  }

  public Bounds withRepeats(int most) {
    return new Bounds(rules, most, affixes, silentRepeats);
  }

  public Bounds withRules(int most) {
    return new Bounds(most, repeats, affixes, silentRepeats);
  }

  /** Tells whether the configuration allows a chain's affixes, if this rule is added. */
  public boolean allowsAffixes(Usage usage, LexicalRule rule) {
    return usage.affixes() + (rule.spells() ? 1 : 0) <= affixes;
  }

  /** Tells whether a whole chain keeps to the bounds that do not depend on its forms. */
  public boolean allow(List<LexicalRule> chain) {
    return chain.size() <= rules
        && chain.stream().allMatch(rule -> Collections.frequency(chain, rule) <= repeats)
        && chain.stream().filter(LexicalRule::spells).count() <= affixes;
  }

  /** Returns the bound that forbids one more step, or null. */
  public @Nullable Kind forbids(Usage usage, LexicalRule rule, Form input, Form output) {
    if (usage.rules() == rules) {
      return Kind.RULES;
    }
    if (repeats != NONE && usage.uses(rule) == repeats) {
      return Kind.REPEATS;
    }
    if (!allowsAffixes(usage, rule)) {
      return Kind.AFFIXES;
    }
    return isCountedSilent(input, output) && usage.uses(rule) == silentRepeats
        ? Kind.SILENT_REPEATS
        : null;
  }

  public Usage after(Usage usage, LexicalRule rule, Form input, Form output) {
    boolean counted = repeats != NONE || isCountedSilent(input, output);
    boolean affix = affixes != NONE && rule.spells();
    if (!counted && !affix && rules == NONE) {
      return usage;
    }
    if (!counted && rules == NONE && usage.counted().isEmpty()) {
      return Usage.ofAffixes(usage.affixes() + 1);
    }
    return new Usage(
        rules == NONE ? 0 : usage.rules() + 1,
        usage.affixes() + (affix ? 1 : 0),
        counted ? usage.countedWith(rule) : usage.counted());
  }

  private boolean isCountedSilent(Form input, Form output) {
    return silentRepeats != NONE && input.spelling().equals(output.spelling());
  }

  /** Tells whether every chain must end. */
  public boolean endAllChains() {
    return rules != NONE || repeats != NONE;
  }

  /** Tells whether a rule can be in a chain only so often. */
  public boolean endRepeatsOf(LexicalRule rule) {
    return endAllChains() || (rule.spells() && affixes != NONE);
  }

  /** Says which bounds have cut chains short. */
  public void warnOf(Set<Kind> cuts, Warnings warnings) {
    cuts.forEach(cut -> warnings.warn(Position.NONE, describe(cut) + " cut derivations short"));
  }

  public String describe(Kind kind) {
    return switch (kind) {
      case RULES -> "the bound of " + Quantity.of(rules, "rule") + " in a chain";
      case REPEATS -> "the bound of " + Quantity.of(repeats, "use") + " of each rule";
      case AFFIXES -> "ortho-max-rules := " + (affixes + 1);
      case SILENT_REPEATS ->
          "the bound of "
              + Quantity.of(silentRepeats, "use")
              + " of a rule that leaves the spelling as it is";
      case SHORTENINGS ->
          "the bound of " + Quantity.of(silentRepeats, "use") + " of a rule that shortens the word";
      case STEMS -> "the limit on possible stems";
    };
  }
}
