package org.lexfactor.cli;

import org.lexfactor.support.diagnostics.Budgets;

/** A command. */
interface Subcommand {
  /** Returns the exit code. */
  int run(Console console, Budgets budgets);
}
