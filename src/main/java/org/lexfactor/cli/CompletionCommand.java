package org.lexfactor.cli;

import org.lexfactor.support.diagnostics.Budgets;
import org.lexfactor.tasks.io.Sink;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    description = "Write the completion script for bash and zsh.",
    footerHeading = "%nExample:%n",
    footer = "  source <(lexfactor completion)")
final class CompletionCommand implements Subcommand {
  @Override
  public int run(Console console, Budgets budgets) {
    try (Sink sink = console.sink()) {
      sink.write(AutoComplete.bash("lexfactor", Main.commandLine()));
      sink.commit();
    }
    return Main.DONE;
  }
}
