package org.lexfactor.survey;

import com.google.common.base.Joiner;
import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexfactor.derive.Bounds;
import org.lexfactor.diagnostics.Quantity;
import org.lexfactor.format.report.Finding;
import org.lexfactor.model.Position;
import org.lexfactor.rules.LexicalRule;
import org.lexfactor.spelling.AffixPair;
import org.lexfactor.spelling.Inflection;
import org.lexfactor.spelling.IrregularRow;

/** Words the faults that some evidence shows. */
final class Diagnoser {

  private final List<LexicalRule> rules;
  private final Bounds bounds;
  private final Evidence evidence;
  private final List<Finding> found = new ArrayList<>();

  /** Starts with the faults that one derivation can show. */
  Diagnoser(List<LexicalRule> rules, Bounds bounds, Evidence evidence) {
    this.bounds = bounds;
    this.rules = rules;
    this.evidence = evidence;
    for (LexicalRule rule : rules) {
      addLoop(rule);
      addLostSpelling(rule);
    }
    evidence.duplicates.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(Comparators.lexicographical(LexicalRule.IN_ORDER)))
        .forEach(twins -> addDuplicate(twins.getKey(), twins.getValue()));
  }

  List<Finding> all() {
    return found.stream().sorted(Comparator.comparing(Finding::kind)).toList();
  }

  private void add(
      Finding.Kind kind,
      LexicalRule rule,
      Position position,
      String problem,
      String example,
      String advice) {
    found.add(new Finding(kind, List.of(rule.name()), position, problem, example, advice));
  }

  private void addLoop(LexicalRule rule) {
    Example example = evidence.loops.get(rule);
    if (example != null) {
      add(
          Finding.Kind.LOOP,
          rule,
          rule.position(),
          rule + " applies three times in one chain",
          example.toString(),
          "if that is not meant, give its output a value that its input rules out");
    }
  }

  private void addLostSpelling(LexicalRule rule) {
    Example example = evidence.lostSpellings.get(rule);
    if (example != null) {
      add(
          Finding.Kind.LOST_SPELLING,
          rule,
          rule.position(),
          rule + " leaves its output's spelling open, so no affix can follow",
          example.toString(),
          "share the spelling between its output and its input");
    }
  }

  private void addDuplicate(List<LexicalRule> differing, Evidence.Twins twins) {
    found.add(
        new Finding(
            Finding.Kind.DUPLICATE,
            Lists.transform(differing, LexicalRule::name),
            differing.get(0).position(),
            "two chains that differ in "
                + Joiner.on(", ").join(differing)
                + " give the same spelling and reading",
            twins.first() + " and " + twins.second(),
            "drop a rule, or let only one order apply; each parse with this word is doubled"));
  }

  List<LexicalRule> unusedRules() {
    return rules.stream()
        .filter(
            rule ->
                !evidence.applied.get(rule.number()) && !evidence.takeGenerics.get(rule.number()))
        .toList();
  }

  /** Adds what only an exhaustive search can show. */
  void addUnused(Map<LexicalRule, NearestMiss> misses) {
    for (LexicalRule rule : unusedRules()) {
      NearestMiss miss = misses.get(rule);
      addUnused(
          new Finding(
              Finding.Kind.UNUSED,
              List.of(rule.name()),
              rule.position(),
              rule + " applies to nothing",
              miss == null ? "" : miss.form() + " comes nearest, but " + miss.obstacle(),
              "add an entry that it takes, or loosen the rule"),
          "",
          evidence.rulesPastBound.get(rule));
    }
    for (LexicalRule rule : rules) {
      // The pairs and rows of an unused rule have that as their one cause.
      if (rule.inflection() != null
          && evidence.applied.get(rule.number())
          && !evidence.takeGenerics.get(rule.number())) {
        addUnusedCauses(rule, rule.inflection());
      }
    }
  }

  private void addUnusedCauses(LexicalRule rule, Inflection inflection) {
    for (AffixPair pair : inflection.writtenPairs()) {
      if (!evidence.usedCauses.contains(pair)) {
        addUnused(
            new Finding(
                Finding.Kind.UNUSED_PAIR,
                List.of(rule.name()),
                rule.position(),
                "no derivation uses the pair " + pair + " of " + rule,
                "",
                "add an entry that matches it, or see whether a later pair or an irregular form wins"),
            "",
            evidence.causesPastBound.get(pair));
      }
    }
    for (IrregularRow row : inflection.rows()) {
      if (!evidence.usedCauses.contains(row)) {
        addUnused(
            new Finding(
                Finding.Kind.UNUSED_IRREGULAR,
                List.of(rule.name()),
                row.position(),
                "no derivation uses the irregular form " + row.form(),
                "",
                "check the stem's spelling and case against the lexicon"),
            ", since " + rule + " applies to no " + row.stem(),
            evidence.causesPastBound.get(row));
      }
    }
  }

  /** Adds a finding with its usual reason, unless the configuration's bound is the reason. */
  private void addUnused(Finding usual, String reason, @Nullable Example pastBound) {
    found.add(
        pastBound == null
            ? usual.explained(reason, usual.example(), usual.advice())
            : usual.explained(
                ", since "
                    + bounds.describe(Bounds.Kind.AFFIXES)
                    + " allows a chain only "
                    + Quantity.of(bounds.affixes(), "spelling rule"),
                pastBound + " is past that bound",
                "raise ortho-max-rules in the configuration"));
  }
}
