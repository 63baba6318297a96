package org.lexfactor.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexfactor.grammar.spelling.PairChoice;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.support.diagnostics.Budgets;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.names.Glob;
import org.lexfactor.tasks.GrammarJob;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that mean the same in every command that takes a grammar. */
final class GrammarOptions {
  static final String GRAMMAR =
      "The grammar's ACE configuration or LKB script, or a folder that has one.";

  @Option(
      names = "--core",
      order = 12,
      description =
          "Leave out the rules that loop, and all punctuation rules if one of those loops.")
  boolean onlyCore;

  @Option(
      names = "--skip-rule",
      order = 13,
      paramLabel = "GLOB",
      description = "Do not apply these rules. Repeatable.")
  List<Glob> skipped = new ArrayList<>();

  @Option(
      names = "--max-repeats",
      order = 14,
      paramLabel = "N",
      converter = Converters.RuleLimit.class,
      description = "Apply each rule at most N times in a chain.")
  int maxRepeats = DeriveOptions.UNBOUNDED;

  @Option(
      names = "--max-rules",
      order = 15,
      paramLabel = "N",
      converter = Converters.RuleLimit.class,
      description = "Apply at most N rules in a chain.")
  int maxRules = DeriveOptions.UNBOUNDED;

  @Option(
      names = "--words",
      order = 16,
      description = "Take only words: the forms that are inflected enough for the syntax.")
  boolean onlyWords;

  @Option(
      names = "--pairs",
      order = 17,
      paramLabel = "WHICH",
      description =
          "Which matching affix pairs give a form: last (as ACE generates), all (as ACE parses),"
              + " or tied: the last and those with its left side (default: tied; all in export, and for the tokens in check).")
  @Nullable PairChoice pairs;

  @Option(
      names = "--ignore-affixes",
      order = 18,
      description = "Apply rules without changing the spelling, as for a tagger's tags.")
  boolean ignoresAffixes;

  @Mixin NarrowingOptions wanted = new NarrowingOptions();

  DeriveOptions options(PairChoice usual, Budgets budgets) {
    return new DeriveOptions(
        skipped,
        onlyCore,
        Map.of(),
        maxRules,
        maxRepeats,
        wanted.where,
        wanted.stated,
        onlyWords,
        requireNonNullElse(pairs, usual),
        ignoresAffixes,
        wanted.limit.maxReadings,
        budgets);
  }

  /** Says what the options have come to in a grammar: its core, and the description of a word. */
  static Optional<String> describe(GrammarJob job) {
    DeriveOptions options = job.deriver().options();
    List<String> notes = new ArrayList<>();
    if (!options.leftOut().isEmpty()) {
      notes.add("the core leaves out " + Quantity.of(options.leftOut().size(), "rule"));
    }
    if (options.onlyWords()) {
      job.deriver()
          .ruleSet()
          .words()
          .ifPresent(word -> notes.add("words must unify with " + word.text()));
    }
    return notes.stream().reduce((first, second) -> first + "; " + second);
  }
}
