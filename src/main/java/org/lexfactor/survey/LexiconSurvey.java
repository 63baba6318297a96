package org.lexfactor.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lexfactor.derive.Deriver;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.pass.GrammarJob;
import org.lexfactor.rules.LexicalRule;
import org.lexfactor.threads.Progress;

/**
 * Gathers evidence from a whole lexicon. The work is bounded, and shared evenly among the families;
 * what the small ones leave over goes to the large ones. No clock is looked at, so the result is
 * the same on every machine.
 */
public final class LexiconSurvey {
  /** The steps for a whole lexicon. It takes some 20 seconds on two cores. */
  private static final long WORK = 50_000_000;

  /** The share of the work that is first spread over all families. */
  private static final int FIRST_ROUND_DIVISOR = 2;

  private final GrammarJob job;
  private final List<List<Deriver.Member>> families;
  private final Evidence[] found;

  LexiconSurvey(GrammarJob job) {
    this.job = job;
    Map<Node, List<Deriver.Member>> byDescription = new LinkedHashMap<>();
    for (Entry entry : job.entries()) {
      Deriver.Member member = job.deriver().member(entry);
      byDescription.computeIfAbsent(member.description(), first -> new ArrayList<>()).add(member);
    }
    families = List.copyOf(byDescription.values());
    found = new Evidence[families.size()];
  }

  /** Returns the rules that some derivation shows to loop. */
  public static Set<LexicalRule> loopingRules(GrammarJob job) {
    return new LexiconSurvey(job).run().loops.keySet();
  }

  /** Returns the first member of each family. */
  List<Deriver.Member> representatives() {
    return families.stream().map(family -> family.get(0)).toList();
  }

  Evidence run() {
    List<Integer> open = IntStream.range(0, found.length).boxed().toList();
    long share = WORK / FIRST_ROUND_DIVISOR / Math.max(found.length, 1);
    job.progress().start("surveying", found.length);
    long left = WORK - round(open, share, job.progress());
    open = open.stream().filter(family -> found[family].isUnfinished).toList();
    // A family starts anew, so a second round pays only if it gives much more.
    if (!open.isEmpty() && left / open.size() > 2 * share) {
      round(open, left / open.size(), Progress.NONE);
    }
    Evidence all = new Evidence(job.deriver().ruleSet().all().size());
    Arrays.stream(found).forEach(all::add);
    return all;
  }

  /** Surveys some families, and returns the work that it took. */
  private long round(List<Integer> chosen, long share, Progress shown) {
    long[] spent = {0};
    for (int family : chosen) {
      job.workers()
          .submit(
              () -> {
                FamilySurvey.Result result =
                    FamilySurvey.run(job.deriver(), families.get(family), share);
                return () -> {
                  found[family] = result.evidence();
                  spent[0] += result.work();
                  shown.step();
                };
              });
    }
    job.workers().finish();
    return spent[0];
  }
}
