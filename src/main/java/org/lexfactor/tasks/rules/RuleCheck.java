package org.lexfactor.tasks.rules;

import org.lexfactor.format.report.RuleReport;
import org.lexfactor.tasks.GrammarJob;

/** Reports how a grammar's rules interact, and what is wrong with them. */
public final class RuleCheck {
  private RuleCheck() {}

  public static RuleReport run(GrammarJob job) {
    job.grammar().syntax().check(job.grammar().types(), job.workers());
    return RuleReporter.report(job);
  }
}
