package org.lexfactor.cli;

/** A command. */
interface Subcommand {
  /** Returns the exit code. */
  int run(Console console);
}
