package org.lexfactor.tasks.rules;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.report.Finding;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.grammar.spelling.AffixPair;
import org.lexfactor.grammar.spelling.Cause;
import org.lexfactor.grammar.spelling.Inflection;
import org.lexfactor.grammar.spelling.IrregularRow;
import org.lexfactor.model.Position;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.tasks.GrammarJob;

/** Words the rules, pairs and rows that no derivation uses. Only an exhaustive survey can tell. */
final class UnusedFindings {
  /** Why something is unused: the end of the sentence, an example, and what to try. */
  private record Reason(String since, String example, String advice) {}

  private final GrammarJob job;
  private final RuleSet rules;
  private final Evidence evidence;

  UnusedFindings(GrammarJob job, Evidence evidence) {
    this.job = job;
    this.evidence = evidence;
    rules = job.deriver().ruleSet();
  }

  /** Rules of one type that fail for one reason are one finding. */
  Stream<Finding> ofRules(List<Deriver.Member> representatives, Set<LexicalRule> setAside) {
    List<LexicalRule> unused =
        rules.all().stream()
            .filter(
                rule ->
                    !evidence.applied.get(rule.number())
                        && !evidence.haveUnseenUses.get(rule.number()))
            .toList();
    Map<LexicalRule, NearestMiss> misses =
        NearestMiss.find(
            unused.stream().filter(rule -> !takesAMissingType(rule)).toList(),
            representatives,
            setAside,
            job);
    Map<LexicalRule, Reason> reasons = Maps.toMap(unused, rule -> reason(rule, misses.get(rule)));

    // The example of a bound names the rule, and so is no part of the cause.
    Function<LexicalRule, Object> cause =
        rule ->
            List.of(
                rule.types(),
                evidence.rulesPastBound.containsKey(rule) ? "" : requireNonNull(reasons.get(rule)));
    return Culprits.grouped(unused, cause).stream()
        .map(
            alike -> {
              Reason reason = requireNonNull(reasons.get(alike.first()));
              return alike.finding(
                  Finding.Kind.UNUSED,
                  alike.says("applies", "apply") + " to nothing" + reason.since,
                  reason.example,
                  reason.advice);
            });
  }

  private Reason reason(LexicalRule rule, @Nullable NearestMiss miss) {
    if (takesAMissingType(rule)) {
      LexicalRule.Variant variant = rule.variants().get(0);
      return new Reason(
          ", since no entry and no output"
              + (rules.all().size() == rules.grammar().rules().size()
                  ? ""
                  : " of a rule that is not skipped")
              + " is of the type "
              + Nodes.spell(variant.graph().label(variant.input(), signature())),
          "",
          "add an entry of a subtype of that, or let the rule take another type");
    }
    return unlessPastBound(
        evidence.rulesPastBound.get(rule),
        new Reason(
            "",
            miss == null ? "" : miss.form() + " comes nearest, but " + miss.obstacle(),
            "add an entry that it takes, or loosen the rule"));
  }

  private boolean takesAMissingType(LexicalRule rule) {
    return !rule.variants().isEmpty()
        && rule.variants().stream()
            .mapToInt(variant -> variant.graph().shape().label(variant.input()))
            .allMatch(
                wanted ->
                    wanted >= 0
                        && evidence.rootSorts.stream()
                            .allMatch(sort -> signature().meet(wanted, sort) == Signature.CLASH));
  }

  private Signature signature() {
    return rules.grammar().types().signature();
  }

  /**
   * Passes over the pairs and rows of a rule that is itself unused, as that has its own finding.
   */
  Stream<Finding> ofPairsAndRows() {
    List<Finding> found = new ArrayList<>();
    for (LexicalRule rule : rules.all()) {
      Inflection inflection = rule.inflection();
      if (inflection != null
          && evidence.applied.get(rule.number())
          && !evidence.haveUnseenUses.get(rule.number())) {
        unused(inflection.writtenPairs()).forEach(pair -> found.add(ofPair(rule, pair)));
        unused(inflection.rows()).forEach(row -> found.add(ofRow(rule, row)));
      }
    }
    return found.stream();
  }

  private <T extends Cause> Stream<T> unused(List<T> causes) {
    return causes.stream().filter(cause -> !evidence.usedCauses.contains(cause));
  }

  private Finding ofPair(LexicalRule rule, AffixPair pair) {
    Reason usual =
        new Reason(
            "",
            "",
            "add an entry that matches it, or see whether a later pair or an irregular form wins");
    return finding(
        Finding.Kind.UNUSED_PAIR,
        rule,
        rule.position(),
        "the pair " + pair + " of " + rule,
        unlessPastBound(evidence.causesPastBound.get(pair), usual));
  }

  private Finding ofRow(LexicalRule rule, IrregularRow row) {
    Reason usual =
        new Reason(
            ", since " + rule + " applies to no " + row.stem(),
            "",
            "check the stem's spelling and case against the lexicon");
    return finding(
        Finding.Kind.UNUSED_IRREGULAR,
        rule,
        row.position(),
        "the irregular form " + row.form(),
        unlessPastBound(evidence.causesPastBound.get(row), usual));
  }

  private static Finding finding(
      Finding.Kind kind, LexicalRule rule, Position position, String what, Reason reason) {
    return new Finding(
        kind,
        List.of(rule.name()),
        List.of(),
        position,
        "no derivation uses " + what + reason.since,
        reason.example,
        reason.advice);
  }

  private Reason unlessPastBound(@Nullable Example pastBound, Reason usual) {
    Bounds bounds = Bounds.of(rules);
    return pastBound == null
        ? usual
        : new Reason(
            ", since "
                + bounds.describe(Bounds.Kind.AFFIXES)
                + " allows a chain only "
                + Quantity.of(bounds.affixes(), "spelling rule"),
            pastBound + " is past that bound",
            "raise ortho-max-rules in the configuration");
  }
}
