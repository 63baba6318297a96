package org.lexfactor.tasks.check;

import java.util.List;
import org.lexfactor.model.CheckReport;

/**
 * What is wrong with some cells, how many of them fail, and the irregular forms that would help.
 */
record Verdict(
    List<CheckReport.Problem> problems, long cells, long failing, List<String> irregulars) {
  static Verdict sum(List<Verdict> parts) {
    return new Verdict(
        parts.stream().flatMap(part -> part.problems.stream()).toList(),
        parts.stream().mapToLong(Verdict::cells).sum(),
        parts.stream().mapToLong(Verdict::failing).sum(),
        parts.stream().flatMap(part -> part.irregulars.stream()).distinct().toList());
  }
}
