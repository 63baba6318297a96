package org.lexfactor;

import com.google.common.collect.ImmutableMap;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lexfactor.format.report.RuleReport;

/**
 * All that the rule report knows.
 *
 * @param report what {@link Grammar#rules} gives
 * @param findings its findings in the same order, with more about each
 * @param endless the rules to which a loop gives outputs without end
 * @param exhaustive whether every state was seen; if not, nothing is claimed to be unused
 * @param duplicatesComplete whether the search for duplicates came to its end
 */
public record Survey(
    Grammar.Report report,
    List<Finding> findings,
    List<String> endless,
    boolean exhaustive,
    boolean duplicatesComplete) {
  /**
   * A finding.
   *
   * @param fault its kind, place, message and example, and the rules that are at fault
   * @param entries the entries that are at fault
   * @param advice what to try
   */
  public record Finding(Grammar.Fault fault, List<String> entries, String advice) {}

  static Survey of(RuleReport found) {
    List<Finding> findings =
        found.findings().stream()
            .map(
                one ->
                    new Finding(
                        new Grammar.Fault(
                            one.kind().label(),
                            one.rules(),
                            one.position(),
                            one.problem(),
                            one.example()),
                        one.entries(),
                        one.advice()))
            .toList();
    return new Survey(
        new Grammar.Report(
            byRule(
                found, rule -> rule.outputs().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue()),
            byRule(found, RuleReport.Rule::feeds),
            findings.stream().map(Finding::fault).toList(),
            found.complete()
                && found.rules().stream().allMatch(rule -> rule.outputs().bitLength() < Long.SIZE)),
        findings,
        found.rules().stream().filter(RuleReport.Rule::endless).map(RuleReport.Rule::name).toList(),
        found.reach().exhaustive(),
        found.reach().comparedAllForms());
  }

  private static <T> Map<String, T> byRule(RuleReport report, Function<RuleReport.Rule, T> value) {
    return report.rules().stream()
        .collect(ImmutableMap.toImmutableMap(RuleReport.Rule::name, value));
  }
}
