package org.lexfactor.tasks.rules;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.format.report.Finding;
import org.lexfactor.format.report.RuleReport;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.morphology.census.Census;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.census.Precision;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.tasks.Core;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.LexiconCensus;

/** Makes the report on the rules from what a survey has seen. */
public final class RuleReporter {

  private final GrammarJob job;
  private final RuleSet rules;
  private final List<List<Deriver.Member>> families;
  private final Evidence evidence = new Evidence();

  private RuleReporter(GrammarJob job) {
    this.job = job;
    rules = job.deriver().ruleSet();
    families = GrammarJob.byName(job.families());
  }

  /** Reports on the rules, as far as the job's entries show them. */
  public static RuleReport report(GrammarJob job) {
    job.grammar().syntax().check(job.grammar().types(), job.workers());
    DuplicateSearch.warnOfKeptDaughters(job.deriver().ruleSet(), job.workers());
    return new RuleReporter(job).report();
  }

  /** Returns the rules that some derivation shows to loop. */
  public static Set<LexicalRule> loopingRules(GrammarJob job) {
    Set<LexicalRule> found = new HashSet<>();
    new LexiconCensus(job, Precision.COUNTS)
        .take(
            job.families(),
            (family, census) -> Set.copyOf(family.loops(census.pastAffixBound()).keySet()),
            found::addAll);
    return found;
  }

  private void survey(Set<LexicalRule> setAside, Evidence found) {
    new LexiconCensus(job, Precision.COUNTS)
        .without(setAside)
        .take(families, this::survey, found::add);
  }

  private Evidence survey(Family family, Census census) {
    Evidence found = FamilySurvey.of(family, census);
    long work =
        job.budget(Budget.DUPLICATE_WORK) / families.size()
            + census.graph().work() / (census.isFinished() ? 1 : 4);
    new DuplicateSearch(family, work, found).run(census.graph());
    return found;
  }

  private RuleReport report() {
    survey(Set.of(), evidence);
    Core core = Core.of(job);
    Set<LexicalRule> setAside = evidence.isUnfinished ? core.leftOutOf(rules) : Set.of();
    RuleReport.Reach reach = reach(!setAside.isEmpty() && surveyCore(core, setAside));
    List<Entry> failed = job.entries().stream().filter(evidence.failed::contains).toList();
    failed.forEach(entry -> job.deriver().warnOfFailure(entry, job.workers()));
    Stream<Finding> findings =
        Streams.concat(
            DefinitionFindings.failed(failed, rules),
            ChainFindings.loops(evidence),
            ChainFindings.lostSpellings(evidence),
            DuplicateFindings.of(evidence),
            qualified(DeadEndFindings.ofEntries(evidence, job.entries()), setAside),
            DefinitionFindings.duplicateEntries(evidence, job.entries()),
            DefinitionFindings.misplaced(rules),
            DefinitionFindings.redefined(job),
            reach.exhaustive() || reach.hasSeenCore()
                ? qualified(ofWhatNeverHappens(setAside), setAside)
                : Stream.empty());
    return new RuleReport(
        rules.all().stream().map(this::summary).toList(),
        findings.sorted(coreFirst(setAside).thenComparing(Finding::kind)).toList(),
        reach,
        core.isWhole() ? rules.options().leftOut() : core.reasons());
  }

  /** Adds what the core shows, and what feeds what around it. Tells whether it saw all the core. */
  private boolean surveyCore(Core core, Set<LexicalRule> setAside) {
    Evidence ofCore = new Evidence();
    survey(setAside, ofCore);
    evidence.addSecondSurvey(ofCore);
    core.loops().forEach(this::addLoop);
    FeedingSearch.run(job, families, setAside, evidence);
    return !ofCore.isUnfinished && !ofCore.isCut && job.hasAllEntries();
  }

  /**
   * The search for the core has tried all entries, with tied pairs and without the user's bounds.
   */
  private void addLoop(String rule, Core.Loop loop) {
    List<LexicalRule> chain =
        Lists.transform(loop.chain(), name -> rules.named(name).orElseThrow());
    if (job.hasAllEntries()
        && rules.options().pairs() != PairChoice.LAST
        && Bounds.of(rules).withAnyAffixes().allow(chain)) {
      Example example = new Example(loop.entry(), List.copyOf(chain), loop.spelling());
      evidence.loops.merge(rules.named(rule).orElseThrow(), example, Example::shorter);
    }
  }

  private static Comparator<Finding> coreFirst(Set<LexicalRule> setAside) {
    Set<String> names = setAside.stream().map(LexicalRule::name).collect(Collectors.toSet());
    return Comparator.comparing(one -> !Collections.disjoint(names, one.rules()));
  }

  /** A chain outside the core might refute that something never happens. */
  private static Stream<Finding> qualified(Stream<Finding> findings, Set<LexicalRule> setAside) {
    return setAside.isEmpty() ? findings : findings.map(Finding::inTheCore);
  }

  private Stream<Finding> ofWhatNeverHappens(Set<LexicalRule> setAside) {
    job.grammar().generics().forEach(this::addGeneric);
    setAside.forEach(rule -> evidence.haveUnseenUses.set(rule.number()));
    UnusedFindings unused = new UnusedFindings(job, evidence);
    return Streams.concat(
        DeadEndFindings.ofRules(evidence),
        unused.ofRules(Lists.transform(families, family -> family.get(0)), setAside),
        unused.ofPairsAndRows());
  }

  private RuleReport.Reach reach(boolean hasSeenCore) {
    String unseen = "";
    if (evidence.isUnfinished) {
      unseen = "there are too many states to see them all";
    } else if (evidence.isCut) {
      unseen = "a bound cut derivations short";
    } else if (!job.hasAllEntries()) {
      unseen = "only some entries were asked for";
    }
    return new RuleReport.Reach(
        unseen, hasSeenCore, List.copyOf(evidence.hidden), !evidence.hasUncomparedForms);
  }

  /**
   * A generic entry takes any spelling, so every rule counts that unifies with it or its outputs.
   */
  private void addGeneric(Entry generic) {
    try {
      for (Graph reading : rules.instance(generic).readings()) {
        List<LexicalRule> first =
            rules.all().stream().filter(rule -> rules.accepts(rule, reading)).toList();
        first.forEach(rule -> evidence.haveUnseenUses.set(rule.number()));
        rules
            .feeding()
            .after(first)
            .keySet()
            .forEach(rule -> evidence.haveUnseenUses.set(rule.number()));
      }
    } catch (LexiconException e) {
      job.workers().warn(e.position(), e.problem());
    }
  }

  private RuleReport.Rule summary(LexicalRule rule) {
    return new RuleReport.Rule(
        rule.name(),
        rule.position(),
        evidence.outputs.getOrDefault(rule, BigInteger.ZERO),
        evidence.endless.get(rule.number()),
        evidence.countedWithHiding.get(rule.number()),
        evidence.takeEntries.get(rule.number()),
        evidence.feeds.get(rule).stream()
            .sorted(LexicalRule.IN_ORDER)
            .map(LexicalRule::name)
            .toList());
  }
}
