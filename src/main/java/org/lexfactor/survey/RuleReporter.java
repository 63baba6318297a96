package org.lexfactor.survey;

import java.util.List;
import org.lexfactor.derive.Bounds;
import org.lexfactor.derive.Deriver;
import org.lexfactor.format.report.RuleReport;
import org.lexfactor.graph.Graph;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.pass.GrammarJob;
import org.lexfactor.rules.LexicalRule;
import org.lexfactor.rules.RuleSet;

/** Makes the report on the rules from what a survey has seen. */
public final class RuleReporter {
  private final GrammarJob job;
  private final RuleSet rules;
  private final Evidence evidence;

  private RuleReporter(GrammarJob job, Evidence evidence) {
    this.job = job;
    this.rules = job.deriver().ruleSet();
    this.evidence = evidence;
  }

  /** Reports on the rules, as far as the job's entries show them. */
  public static RuleReport report(GrammarJob job) {
    Duplicates.warnOfKeptDaughters(job.deriver().ruleSet(), job.workers());
    LexiconSurvey survey = new LexiconSurvey(job);
    return new RuleReporter(job, survey.run()).report(survey.representatives());
  }

  private RuleReport report(List<Deriver.Member> representatives) {
    evidence.failed.forEach(entry -> job.deriver().warnOfFailure(entry, job.workers()));
    String gap = gap();
    Diagnoser diagnoser = new Diagnoser(rules.all(), Bounds.of(rules), evidence);
    if (gap.isEmpty()) {
      job.grammar().generics().forEach(this::addGeneric);
      diagnoser.addUnused(NearestMiss.find(diagnoser.unusedRules(), representatives, job));
    }
    return new RuleReport(rules.all().stream().map(this::summary).toList(), diagnoser.all(), gap);
  }

  private String gap() {
    if (evidence.isCut) {
      return evidence.loops.isEmpty()
          ? "a bound cut derivations short"
          : "the loops give too many derivations to see them all";
    }
    if (evidence.isUnfinished) {
      return "there are too many derivations to see them all";
    }
    return job.hasAllEntries() ? "" : "only some entries were asked for";
  }

  /**
   * A generic entry takes any spelling, so every rule counts that unifies with it or its outputs.
   */
  private void addGeneric(Entry generic) {
    try {
      for (Graph reading : rules.instance(generic).readings()) {
        List<LexicalRule> first =
            rules.all().stream().filter(rule -> rules.accepts(rule, reading)).toList();
        first.forEach(rule -> evidence.takeGenerics.set(rule.number()));
        rules
            .feeding()
            .after(first)
            .keySet()
            .forEach(rule -> evidence.takeGenerics.set(rule.number()));
      }
    } catch (LexiconException e) {
      job.workers().warn(e.position(), e.problem());
    }
  }

  private RuleReport.Rule summary(LexicalRule rule) {
    return new RuleReport.Rule(
        rule.name(),
        rule.position(),
        evidence.outputs[rule.number()],
        evidence.takeEntries.get(rule.number()),
        evidence.feeds[rule.number()].stream()
            .mapToObj(fed -> rules.all().get(fed).name())
            .toList());
  }
}
