package org.lexfactor.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.grammar.ConfigFinder;
import org.lexfactor.model.Position;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.tasks.forms.FormSource;
import org.lexfactor.tasks.forms.GrammarForms;
import org.lexfactor.tasks.forms.LexiconForms;
import org.lexfactor.tasks.io.SourceFormat;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The options of the commands that take a grammar or a lexicon, and the opening of either. */
final class SourceOptions {
  static final String SOURCE =
      "A grammar: its ACE configuration, LKB script or folder. Or a lexicon: TDL, TEI or full forms.";

  /** What only a grammar's rules give a meaning to. */
  private static final List<String> FOR_RULES =
      List.of(
          "--core",
          "--skip-rule",
          "--max-repeats",
          "--max-rules",
          "--words",
          "--pairs",
          "--ignore-affixes",
          "--irregulars",
          "--try");

  private static final List<String> FOR_LEXICONS = List.of("--types", "--orth-path");

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  @Mixin GrammarOptions grammar = new GrammarOptions();
  @Mixin LexiconOptions lexicon = new LexiconOptions();

  /** Tells which kind the one source of a run is, and refuses the options for the other. */
  boolean isGrammar(Path path) {
    if (!path.equals(FileCommand.STANDARD) && !Files.exists(path)) {
      // Nothing tells which options would suit it.
      throw Input.unreadable(
          new Position(path.toString(), 0, 0), new NoSuchFileException(path.toString()));
    }
    boolean isGrammar = ConfigFinder.isMeantAsGrammar(path);
    refuseOthers(isGrammar, !isGrammar);
    return isGrammar;
  }

  FormSource open(Path path, SourceFormat from, DeriveOptions deriving, Session session) {
    return ConfigFinder.isMeantAsGrammar(path)
        ? new GrammarForms(session.grammarJob(path, deriving))
        : lexicon(path, from, session);
  }

  /** Refuses the options that are for another kind than the sources of a run. */
  void refuseOthers(boolean hasGrammar, boolean hasLexicon) {
    if (hasLexicon && !hasGrammar) {
      refuse(FOR_RULES, "needs a grammar's rules, and a lexicon has none");
    }
    if (!hasLexicon) {
      refuse(FOR_LEXICONS, "is only for a lexicon");
    }
  }

  /** For the commands in which the format that a user names is the source's, and not the data's. */
  void checkFormat(boolean isGrammar) {
    if (isGrammar) {
      refuse(List.of("--from"), "is only for a lexicon");
    }
  }

  void refuse(List<String> options, String reason) {
    for (String option : options) {
      if (requireNonNull(command).commandLine().getParseResult().hasMatchedOption(option)) {
        throw FileCommand.usage(option + " " + reason);
      }
    }
  }

  LexiconForms lexicon(Path file, SourceFormat from, Session session) {
    return lexicon.open(file, from, grammar.wanted, session);
  }

  /** Says what the options have come to, if the source is a grammar. */
  static Optional<String> describe(FormSource source) {
    return source instanceof GrammarForms forms
        ? GrammarOptions.describe(forms.job())
        : Optional.empty();
  }
}
