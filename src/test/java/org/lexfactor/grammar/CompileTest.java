package org.lexfactor.grammar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Term.Text;
import org.lexfactor.modularize.Modularizer;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Walk;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.Tdl;

class CompileTest {
  private static final String GERMAN = "lexicon-samples/german/config.tdl";
  private static final String TYPES =
      """
      string := *top*. list := *top*. null := list. cons := list & [ FIRST *top*, REST list ].
      bool := *top*. + := bool. - := bool.
      word := *top* & [ ORTH list, DONE bool, KEY *top*, ARGS list ].
      stem := word & [ DONE - ].
      final := word & [ DONE +, KEY #key, ARGS < [ DONE -, KEY #key ] > ].
      """;

  @TempDir Path folder;

  private Path grammar(String types, String entries, String rules) throws IOException {
    Files.writeString(folder.resolve("types.tdl"), TYPES + types);
    Files.writeString(folder.resolve("lexicon.tdl"), entries);
    Files.writeString(folder.resolve("rules.tdl"), rules);
    Files.writeString(
        folder.resolve("irregs.tab"), "\"\nwent PAST go\nburnt past burn\nburned past burn\n\"\n");
    Files.writeString(
        folder.resolve("top.tdl"),
        """
        :begin :type. :include "types". :end :type.
        :begin :instance :status lex-entry. :include "lexicon". :end :instance.
        :begin :instance :status lex-rule. :include "rules.tdl". :end :instance.
        """);
    return Files.writeString(
        folder.resolve("config.tdl"),
        "grammar-top := \"top.tdl\". ; the top\nirregular-forms := irregs.tab.\north-path := ORTH.\ndeleted-daughters :=\n ARGS DTR.\nother := a b.");
  }

  private static String entries(String... spellings) {
    return Arrays.stream(spellings)
        .map(
            words ->
                words.replace(' ', '_')
                    + " := stem & [ ORTH < \""
                    + words.replace(" ", "\", \"")
                    + "\" > ].\n")
        .collect(Collectors.joining());
  }

  /** Returns the spelling of each derivation that has a rule. */
  private List<String> derived(Path config) {
    return Cli.run("compile", config, "--chains", "-", "-o", folder.resolve("out.tdl"))
        .ok()
        .lines()
        .skip(1)
        .filter(line -> !line.endsWith("\t"))
        .map(line -> line.split("\t")[0])
        .toList();
  }

  @Test
  void liebenHasThePapersFourReadingsInTwoGroups() {
    Entry lieben =
        Tdl.entry(Cli.run("compile", GERMAN, "--drop", "ARGS", "--entry", "lieben").ok());
    assertThat(Modularizer.measure(lieben)).extracting("groups", "cases").containsExactly(2L, 4L);
    assertThat(Tdl.line(lieben))
        .contains(
            "PHON < %d1( \"lieben\", \"liebt\" ) >",
            "VFORM %d1( bse, fin )", "COMPS %d2( < sign", "SLASH %d2( < >, < sign");
  }

  @Test
  void theLastMatchingPairOrTheIrregularFormsApply() throws IOException {
    String rules =
        "%(letter-set (!c pt)) %(letter-set (!v aeio)) past := %suffix (* ed) (e ed) (!v!c !v!c!ced) final.";
    assertThat(
            derived(
                grammar("", entries("walk", "bake", "stop", "go", "burn", "ad Lib", "HOP"), rules)))
        .containsExactly(
            "walked", "baked", "stopped", "went", "burnt", "burned", "ad Libed", "HOPPed");
  }

  @Test
  void aLetterSetBindsAndAWildCardDoesNot() throws IOException {
    String rules =
        "%(letter-set (!c pt)) %(wild-card (?c pt)) same := %prefix (!c!c !c) final. any := %prefix (?c?c \\!) final.";
    assertThat(derived(grammar("", entries("ppa ppa", "pta", "a"), rules)))
        .containsExactly("pa ppa", "!a ppa", "!a");
  }

  @Test
  void stringsThatTheGrammarOrTheEntryRepeatAreNotInterchangeable() throws IOException {
    String entries =
        """
        a := stem & [ ORTH < "a" >, KEY "a" ]. b := stem & [ ORTH < "b" >, KEY "c" ].
        c := stem & [ ORTH < "c" >, KEY "known" ]. d := stem & [ ORTH < "d" >, KEY "ds" ].
        """;
    String rules =
        """
        same := %suffix (* -same) final & [ ARGS < [ ORTH < #1 >, KEY #1 ] > ].
        known := %suffix (* -known) final & [ KEY "known" ].
        plural := %suffix (* s) final & [ ORTH < #1 >, KEY #1 ].
        """;
    assertThat(derived(grammar("", entries, rules))).containsExactly("a-same", "c-known", "ds");
  }

  @Test
  void aCyclicResultFails() throws IOException {
    String rules = "loop := %suffix (* s) final & [ KEY [ FIRST #1, REST #1 ] ].";
    String entries =
        "a := stem & [ ORTH < \"a\" >, KEY [ FIRST #1, REST.REST #1 ] ]." + entries("b");
    assertThat(derived(grammar("", entries, rules))).containsExactly("bs");
  }

  @Test
  void addendaAndLaterDefinitionsCount() throws IOException {
    Path config = grammar("stem :+ [ KEY + ].", "a := stem. a := stem & [ ORTH < > ].", "");
    Cli result = Cli.run("compile", config);
    assertThat(Tdl.line(Tdl.entry(result.ok())))
        .isEqualTo("stem & [ ORTH < >, DONE -, KEY +, ARGS list ]");
    assertThat(result.err())
        .contains(
            "lexicon.tdl:1:12: warning: a replaces its definition",
            "irregs.tab:2:1: warning: the irregular form went names PAST");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          t := nothing. => types.tdl:6:1: t: the type nothing is not defined
          t := word & [ KEY.NOTHING + ]. => types.tdl:6:1: t: the feature NOTHING is not defined
          t := u. u := t. => types.tdl:6:1: the hierarchy has a cycle: t < u < t
          t := stem & [ KEY.FIRST #1 & +, DONE #1 ]. => types.tdl:6:1: the constraint of t cannot be met: - and + do not unify at DONE
          t := *top* & [ SELF t ]. => types.tdl:6:1: t: the type t needs a node of its own type
          :include "missing". => types.tdl:6:1: cannot read
          :include "top". => types.tdl:6:1: the includes form a loop
          """)
  void aBadHierarchyIsRefusedAtItsPlace(String types, String message) throws IOException {
    assertThat(Cli.run("compile", grammar(types, entries("a"), "")).refusal()).contains(message);
  }

  @Test
  void whatIsNeverUsedIsAtMostAWarning() throws IOException {
    Path config =
        grammar(
            ":begin :instance :status rule. phrase := undefined. :include \"missing\". :end :instance.",
            entries("a"),
            "");
    Files.write(folder.resolve("rules.tdl"), "; Müller".getBytes(ISO_8859_1));
    Cli result = Cli.run("compile", config);
    assertThat(Tdl.entries(result.ok())).hasSize(1);
    assertThat(result.err()).contains("missing.tdl", "rules.tdl:1:4: warning: byte 0xFC");
  }

  @Test
  void whatAceReadsBeyondTdlIsRead() throws IOException {
    String types =
        "t := word. t :+ [ KEY + ]. t := stem & \"doc\". ad%20hoc := t.\n:declare x.\nstray words.\n";
    Cli result =
        Cli.run(
            "compile", grammar(types, "a|b := ad%20hoc & \"doc\" & [ ORTH < >,, KEY -, ].", ""));
    assertThat(Tdl.entry(result.ok()).name()).isEqualTo("a|b");
    assertThat(result.err())
        .contains(
            "types.tdl:7:1: warning: this statement", "types.tdl:8:1: warning: this statement");
  }

  @Test
  void plainTypesMayHaveTheListTypesOfTheLkb() throws IOException {
    Path types =
        Files.writeString(
            folder.resolve("lkb.tdl"),
            "*list* := *top*. *null* := *list*. *cons* := *list* & [ FIRST *top*, REST *list* ].");
    assertThat(Cli.pipe("x := < < > >.", "expand", "--types", types).ok())
        .contains("*cons* & [ FIRST *null*, REST *null* ]");
    assertThat(Cli.pipe("x := < < > >.", "expand", "--types", types, "--unfill").ok())
        .contains("< < > >");
  }

  @Test
  void anEntryThatFailsItsTypeIsLeftOut() throws IOException {
    Cli result =
        Cli.run("compile", grammar("", "bad := stem & [ DONE + ].\n" + entries("good"), ""));
    assertThat(Tdl.entries(result.ok())).map(Entry::name).containsExactly("good");
    assertThat(result.err())
        .contains(
            "lexicon.tdl:1:1: warning: bad does not unify with its own type",
            "at DONE",
            "1 entry failed");
  }

  @Test
  void endlessRulesAreRefusedUnlessBounded() throws IOException {
    Path config =
        grammar(
            "",
            entries("a"),
            "again := %prefix (* re) stem & [ ARGS < stem > ]. past := %suffix (* ed) final.");
    assertThat(Cli.run("compile", config).refusal())
        .contains(
            "lexicon.tdl:1:1: a has outputs without end",
            "repeat: again;",
            "--max-rules",
            "--skip-rule");
    assertThat(Cli.run("compile", config, "--max-rules", 2).err())
        .contains("cut derivations short for 1 entry", "with 5 outputs");
    assertThat(Cli.run("compile", config, "--skip-rule", "AG*", "--max-rules", 1).err())
        .contains("with 2 outputs")
        .doesNotContain("cut");
    assertThat(Cli.run("compile", config, "--max-rules", 2, "--max-readings", 4).refusal())
        .contains("a has 5 outputs, but the limit is 4", "--max-readings");
  }

  @Test
  void aDeletedDaughterIsNeitherRestoredNorLost() throws IOException {
    Path compiled =
        Files.writeString(folder.resolve("german.tdl"), Cli.run("compile", GERMAN).ok());
    String unfilled = Cli.run("compile", GERMAN, "--unfill").ok();
    for (String command : List.of("expand", "pack", "unify []")) {
      String filled =
          Cli.pipe(unfilled, (Object[]) (command + " --types " + GERMAN).split(" ")).ok();
      assertThat(Oracle.readings(Tdl.entries(filled)))
          .as(command)
          .isEqualTo(Oracle.readings(Tdl.entries(Files.readString(compiled))));
    }
  }

  @Property(tries = 100, seed = "12")
  void sharingDerivationsChangesNoEntry(@ForAll long seed) {
    Random random = new Random(seed);
    LoadedGrammar grammar = GrammarLoader.load(Path.of(GERMAN), null, Warnings.IGNORE);
    Deriver sharing = new Deriver(grammar, DeriveOptions.DEFAULT, Warnings.IGNORE);
    List<String> strings = List.of("un", "Wort", "Worte", "reden", "redet", "sehen", "x", "xen");
    for (int i = 0; i < 20; i++) {
      Entry model = grammar.entries().get(random.nextInt(grammar.entries().size()));
      Entry entry =
          model.withRoot(
              Nodes.map(
                  model.root(),
                  term ->
                      term instanceof Text
                          ? new Text(strings.get(random.nextInt(strings.size())))
                          : term));
      Deriver fresh = new Deriver(grammar, DeriveOptions.DEFAULT, Warnings.IGNORE);
      assertThat(derivations(sharing, entry)).isEqualTo(derivations(fresh, entry));
    }
  }

  private static List<Object> derivations(Deriver deriver, Entry entry) {
    List<Object> all = new ArrayList<>();
    deriver
        .derive(entry, Walk.Guide.EVERYWHERE, Warnings.IGNORE)
        .derivations(100)
        .forEach(found -> all.add(List.of(found.toString(), found.form().reading())));
    return all;
  }
}
