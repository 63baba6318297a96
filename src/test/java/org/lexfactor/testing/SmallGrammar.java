package org.lexfactor.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lexfactor.cli.Cli;
import org.lexfactor.grammar.GrammarLoader;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.threads.Progress;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.GrammarJob;

/** A grammar in a folder, with one entry and one rule until a test replaces them. */
public final class SmallGrammar {
  public static final String TYPES =
      """
      string := *top*.
      list := *top*.
      null := list.
      cons := list & [ FIRST *top*, REST list ].
      stage := *top*.
      bare := stage.
      done := stage.
      sign := *top* & [ STEM list, STAGE stage, ARGS list ].
      word := sign & [ STAGE bare ].
      plural := sign & [ STAGE done, ARGS < [ STAGE bare ] > ].
      """;

  /** A rule that feeds itself. */
  public static final String RE =
      "re := %prefix (* re) sign & [ STAGE bare, ARGS < [ STAGE bare ] > ].\n";

  private static final String CONFIG =
      "grammar-top := \"../top.tdl\".\north-path := STEM.\ndeleted-daughters := ARGS.\n";

  private static final String TOP =
      """
        :begin :type.
        :include "types".
        :end :type.
        :begin :instance :status lex-entry.
        :include "lexicon".
        :end :instance.
        :begin :instance :status lex-rule.
        :include "rules".
        :end :instance.
        """;

  private final Path folder;

  public SmallGrammar(Path folder) {
    this.folder = folder;
    file("top.tdl", TOP);
    settings("").types("").words("dog").rules("pl := %suffix (* s) plural.");
  }

  public Path folder() {
    return folder;
  }

  public SmallGrammar file(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), text + "\n");
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the text of a file; nothing if there is none. */
  public String text(String name) {
    try {
      return Files.exists(folder.resolve(name)) ? Files.readString(folder.resolve(name)) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Puts the entries, of which each must be one line, in another order. */
  public SmallGrammar shuffled(Random random) {
    List<String> lines = new ArrayList<>(text("lexicon.tdl").lines().toList());
    Collections.shuffle(lines, random);
    return entries(String.join("\n", lines));
  }

  public SmallGrammar settings(String more) {
    return file("ace/config.tdl", CONFIG + more);
  }

  public SmallGrammar types(String more) {
    return file("types.tdl", TYPES + more);
  }

  public SmallGrammar entries(String text) {
    return file("lexicon.tdl", text);
  }

  /** Makes an entry of each spelling, which may have several words. */
  public SmallGrammar words(String... spellings) {
    return entries(
        Arrays.stream(spellings)
            .map(
                words ->
                    "%s := word & [ STEM < \"%s\" > ]."
                        .formatted(words.replace(' ', '_'), words.replace(" ", "\", \"")))
            .collect(Collectors.joining("\n")));
  }

  public SmallGrammar rules(String text) {
    return file("rules.tdl", text);
  }

  public SmallGrammar phrases(String text) {
    return file("phrases.tdl", text)
        .file(
            "top.tdl",
            TOP + ":begin :instance :status rule.\n:include \"phrases\".\n:end :instance.");
  }

  /** Adds rules that each set a flag of their own, in any order. */
  public SmallGrammar flags(int count) {
    return flags(count, (rule, flag) -> false, rule -> "");
  }

  /** Adds such rules, of which some need another's flag, and some have an affix. */
  public SmallGrammar flags(
      int count, BiPredicate<Integer, Integer> needs, IntFunction<String> affix) {
    List<String> all = IntStream.range(0, count).mapToObj(i -> "F" + i).toList();
    Function<Function<String, String>, String> features =
        value -> all.stream().map(f -> f + " " + value.apply(f)).collect(Collectors.joining(", "));
    types("flagged := sign & [ " + features.apply(f -> "stage") + " ].");
    entries("dog := flagged & [ STEM < \"dog\" >, " + features.apply(f -> "bare") + " ].");
    return rules(
        all.stream()
            .map(
                own ->
                    "set-%s := %s flagged & [ STEM #s, %s, ARGS < [ STEM #s, %s ] > ]."
                        .formatted(
                            own,
                            affix.apply(all.indexOf(own)),
                            features.apply(f -> f.equals(own) ? "done" : "#" + f),
                            features.apply(
                                f ->
                                    f.equals(own)
                                        ? "bare"
                                        : "#"
                                            + f
                                            + (needs.test(all.indexOf(own), all.indexOf(f))
                                                ? " & done"
                                                : ""))))
            .collect(Collectors.joining("\n")));
  }

  /** Loads it with the default options, for a test of one algorithm. */
  public GrammarJob job() {
    return GrammarJob.of(
        GrammarLoader.load(folder, null, Warnings.IGNORE),
        DeriveOptions.DEFAULT,
        List.of(),
        new Workers(1, Warnings.IGNORE),
        Progress.NONE);
  }

  /** Runs a command on this grammar. */
  public Cli run(String command, Object... options) {
    return Cli.run(Stream.concat(Stream.of(command, folder), Stream.of(options)).toArray());
  }

  /** Returns the spelling of each derivation that has a rule, as {@code compile} lists them. */
  public List<String> derived(Object... options) {
    Stream<Object> chains = Stream.of("--chains", "-", "-o", folder.resolve("out.tdl"));
    return run("compile", Stream.concat(chains, Stream.of(options)).toArray())
        .ok()
        .lines()
        .skip(1)
        .filter(line -> !line.endsWith("\t"))
        .map(line -> line.substring(0, line.indexOf('\t')))
        .toList();
  }
}
