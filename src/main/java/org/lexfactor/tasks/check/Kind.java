package org.lexfactor.tasks.check;

import java.util.Locale;
import org.lexfactor.model.CheckReport;
import org.lexfactor.support.names.Names;

/** The kinds of problem, in the order in which they are reported. */
enum Kind {
  WRONG,
  UNWANTED,
  UNKNOWN,
  UNDECIDED,
  MISSING;

  String label() {
    return Names.fold(name());
  }

  static Kind of(CheckReport.Problem problem) {
    return valueOf(problem.kind().toUpperCase(Locale.ROOT));
  }
}
