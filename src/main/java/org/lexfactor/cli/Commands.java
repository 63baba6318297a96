package org.lexfactor.cli;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/** The list of commands, grouped by what they take. */
final class Commands {
  static final List<String> ON_EITHER =
      List.of("forms", "paradigms", "lookup", "check", "diff", "inflect");
  static final List<String> ON_GRAMMARS =
      List.of("rules", "compile", "preprocess", "import", "export");

  static final List<String> ON_LEXICONS =
      List.of(
          "modularize",
          "pack",
          "expand",
          "unify",
          "resolve",
          "convert",
          "verify",
          "audit",
          "stats",
          "explain");

  static final List<String> OTHERS = List.of("completion");

  private Commands() {}

  static List<String> names() {
    return ImmutableList.copyOf(Iterables.concat(ON_EITHER, ON_GRAMMARS, ON_LEXICONS, OTHERS));
  }

  static Subcommand create(String name) {
    return switch (name) {
      case "forms" -> new FormsCommand();
      case "paradigms" -> new ParadigmsCommand();
      case "lookup" -> new LookupCommand();
      case "check" -> new CheckCommand();
      case "rules" -> new RulesCommand();
      case "diff" -> new DiffCommand();
      case "compile" -> new CompileCommand();
      case "preprocess" -> new PreprocessCommand();
      case "import" -> new ImportCommand();
      case "inflect" -> new InflectCommand();
      case "export" -> new ExportCommand();
      case "modularize" -> new ModularizeCommand();
      case "pack" -> new PackCommand();
      case "expand" -> new ExpandCommand();
      case "unify" -> new UnifyCommand();
      case "resolve" -> new ResolveCommand();
      case "convert" -> new ConvertCommand();
      case "verify" -> new VerifyCommand();
      case "audit" -> new AuditCommand();
      case "stats" -> new StatsCommand();
      case "explain" -> new ExplainCommand();
      default -> new CompletionCommand();
    };
  }

  /** Lists the commands for the help, under their headings. */
  static String help(CommandLine.Help help) {
    return group("Commands that take a grammar or a lexicon", ON_EITHER, help)
        + group("Commands that take a grammar", ON_GRAMMARS, help)
        + group("Commands that take a lexicon", ON_LEXICONS, help)
        + group("Other commands", OTHERS, help);
  }

  private static String group(String heading, List<String> names, CommandLine.Help help) {
    Map<String, CommandLine.Help> commands = new LinkedHashMap<>(help.subcommands());
    commands.keySet().retainAll(names);
    return commands.isEmpty()
        ? ""
        : help.createHeading("%n" + heading + ":%n") + help.commandList(commands);
  }
}
