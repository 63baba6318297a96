package org.lexfactor.tasks.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SmallGrammar;

class ExportTest {
  @TempDir Path folder;

  private SmallGrammar source() {
    return new SmallGrammar(folder.resolve("source"));
  }

  @Test
  void theRulesThatLoopStayWithAllThatTheyFeed() {
    SmallGrammar source =
        source()
            .types("root := stage.")
            .entries("dog := sign & [ STEM < \"dog\" >, STAGE root ].")
            .rules(
                "first := %suffix (* o) word & [ ARGS < [ STAGE root ] > ].\n"
                    + SmallGrammar.RE
                    + "pl := %suffix (* s) plural.")
            .file("irregs.tab", "doggi pl dogo\nhund first cat");
    Path export = folder.resolve("export");
    assertThat(source.run("export", "-o", export).err())
        .contains(
            "exported 2 entries", "kept 2 rules", "re, since it loops", "pl, since re can feed it");
    assertThat(export.resolve("rules.tdl"))
        .content()
        .contains("re :=", "pl :=")
        .doesNotContain("first");
    assertThat(export.resolve("irregs.tab")).content().isEqualTo("\"\ndoggi pl dogo\n\"\n");
    assertThat(Cli.run("lookup", export, "reredogos").ok()).contains("dog__1\tre re pl");
  }

  @Test
  void allPairsAreTheDefault() {
    source()
        .words("fly")
        .rules("pl := %suffix (* s) (y ies) plural.")
        .run("export", "-o", folder.resolve("export"))
        .ok();
    assertThat(Cli.run("forms", folder.resolve("export")).ok()).contains("flys\t", "flies\t");
  }

  @Test
  void everyFileThatItNeedsIsInside() throws IOException {
    SmallGrammar source =
        source()
            .settings(
                "preprocessor := \"../../common/main.rpp\".\nmaxent-model := \"../m.mem\".\nspanning-only-rules := pl head.")
            .file("../common/main.rpp", "<more.rpp")
            .file("../common/more.rpp", ":[ ]")
            .file("../common/extra.tdl", "extra := word & [ X 'foo ].")
            .file("m.mem", "weights")
            .types(":include \"" + folder.resolve("common/extra") + "\".")
            .entries(
                "a:b := extra & [ STEM < \"a\" > ].\nc := word & [ STEM < \"c\" >, ARGS < 'Bar > ].");
    Path export = folder.resolve("export");
    assertThat(source.run("export", "-o", export).err())
        .contains("maxent-model ranks by the names");
    MoreFiles.deleteRecursively(folder.resolve("common"), RecursiveDeleteOption.ALLOW_INSECURE);
    MoreFiles.deleteRecursively(source.folder(), RecursiveDeleteOption.ALLOW_INSECURE);
    Path moved = Files.move(export, folder.resolve("moved"));
    assertThat(Cli.run("forms", moved).ok().lines()).hasSize(5);
    assertThat(moved.resolve("common/more.rpp")).exists();
    assertThat(moved.resolve("ace/config.tdl"))
        .content()
        .contains("\"../source/m.mem\"", "spanning-only-rules := head.");
    assertThat(moved.resolve("full-forms.tdl")).content().contains("\na:b__1 :=", "'Bar");
  }

  @Test
  void whatTheConfigurationItselfIncludesIsLoadedAndKept() {
    SmallGrammar source =
        source()
            .settings(
                """
                freezer-megabytes := 512.
                :begin :instance.
                :include "../pet/qc".
                :end :instance.
                :begin :instance :status lex-entry.
                :include "../more".
                :end :instance.
                """)
            .file("pet/qc.tdl", "check := sign.")
            .file("more.tdl", "cat := word & [ STEM < \"cat\" > ].");
    Path export = folder.resolve("export");
    assertThat(source.run("export", "-o", export).err()).contains("exported 4 entries");
    assertThat(export.resolve("ace/config.tdl"))
        .content()
        .contains(":begin :instance.\n:include \"../pet/qc\".\n:end :instance.");
    assertThat(export.resolve("pet/qc.tdl")).content().contains("check := sign.");
    assertThat(Cli.run("forms", export).ok().lines()).hasSize(5);
  }

  @Test
  void outputsWithoutThePlaceForTokensAreWarnedOf() {
    SmallGrammar source = source().settings("lexicon-tokens-path := TOKENS.");
    Path export = folder.resolve("export");
    assertThat(source.types("word :+ [ TOKENS list ].").run("export", "-o", export).err())
        .contains("may lose their analyses: pl", "--keep-rule");
    assertThat(source.types("sign :+ [ TOKENS list ].").run("export", "-o", export).err())
        .contains("token mapping and lexical filtering")
        .doesNotContain("may lose their");
  }

  @Test
  void anOpenSpellingIsFilledInWithAWarning() {
    SmallGrammar source =
        source()
            .rules("pl := plural.\nmore := %suffix (* x) sign & [ STAGE done, ARGS < plural > ].");
    Path export = folder.resolve("export");
    assertThat(source.run("export", "-o", export, "--keep-rule", "more").err())
        .contains("has been filled in: pl");
    assertThat(Cli.run("lookup", export, "dogx").ok()).contains("dog__1\tmore");
  }

  @Test
  void onlyANewOrEmptyFolderOrAnEarlierExportIsWritten() throws IOException {
    SmallGrammar source = source();
    Path export = Files.createDirectory(folder.resolve("export"));
    source.run("export", "-o", export).ok();
    source.words("cat").run("export", "-o", export).ok();
    assertThat(Cli.run("forms", export).ok()).contains("cats").doesNotContain("dog");
    assertThat(source.run("export", "-o", source.folder()).refusal())
        .contains("holds the grammar itself");
    assertThat(Cli.run("export", export, "-o", export).refusal())
        .contains("holds the grammar itself");
    Path notes = Files.writeString(export.resolve("ace/notes.txt"), "mine");
    assertThat(source.run("export", "-o", export).refusal()).contains("holds ace/notes.txt");
    assertThat(source.run("export", "-o", notes).refusal()).contains("is no folder");
    assertThat(source.run("export").refusal()).contains("name one with -o");
    assertThat(notes).hasContent("mine");
  }

  @Test
  void aFailureHalfwayLeavesNoFolderOrTheEarlierExport() throws IOException {
    SmallGrammar source = source();
    source.run("export", "-o", folder.resolve("earlier")).ok();
    String before = Files.readString(folder.resolve("earlier/full-forms.tdl"));
    // Counting passes this grammar, and only listing its chains fails, once files are written.
    source.flags(5);
    for (String name : List.of("earlier", "new")) {
      assertThat(source.run("export", "-o", folder.resolve(name), "--max-readings", 100).refusal())
          .contains("but the limit is 100");
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("source", "earlier");
    assertThat(folder.resolve("earlier/full-forms.tdl")).hasContent(before);
  }

  @Test
  void tooLargeAnExportIsRefusedWithItsCount() {
    assertThat(source().flags(10).run("export", "-o", folder.resolve("export")).refusal())
        .contains("has 9,864,101 outputs", "--keep-rule");
  }

  @Test
  void theFreezerGrowsWithTheEntries() {
    // 6 rules in any order give 1,957 chains, and ACE gets a megabyte for each 50 entries.
    SmallGrammar source = source().flags(6);
    Path config = folder.resolve("export/ace/config.tdl");
    source.run("export", "-o", folder.resolve("export")).ok();
    assertThat(config).content().contains("freezer-megabytes := 295.");
    source.settings("freezer-megabytes := 512.").run("export", "-o", folder.resolve("export")).ok();
    assertThat(config).content().containsOnlyOnce("freezer").contains(":= 551.");
  }

  @Test
  void anEntryWithManyOutputsIsWrittenWholeAndInOrder() {
    SmallGrammar source = source().flags(7);
    source.run("export", "-o", folder.resolve("export"), "--threads=3").ok();
    List<String> rows = Cli.run("forms", folder.resolve("export")).ok().lines().skip(2).toList();
    // The arrangements of seven things, but for the empty one.
    assertThat(rows)
        .isEqualTo(IntStream.range(1, 13_700).mapToObj(i -> "dog\tdog__" + i + "\t").toList());
  }

  @Test
  void whatAKeptRuleNeedsStaysThoughItIsNotWanted() {
    SmallGrammar source =
        source()
            .types("other := stage.")
            .entries(
                "dog := word & [ STEM < \"dog\" > ].\nodd := sign & [ STEM < \"odd\" >, STAGE other ].")
            .rules(SmallGrammar.RE + "pl := %suffix (* s) plural.");
    Path export = folder.resolve("export");
    assertThat(source.run("export", "-o", export, "--where", "[ STAGE done ]").err())
        .contains("exported 1 entry", "since the kept rules need them");
    assertThat(Cli.run("lookup", export, "redogs").ok()).contains("dog\tre pl");
  }

  @Test
  void theRulesWhoseOutputsAreSentencesAreNamed() {
    String root =
        "parsing-roots := root.\n:begin :instance.\nroot := sign & [ STAGE %s ].\n:end :instance.";
    SmallGrammar source = source().settings(root.formatted("done"));
    Path export = folder.resolve("export");
    assertThat(source.run("export", "-o", export).err())
        .contains("stand alone: pl;", "--keep-rule");
    assertThat(source.run("export", "-o", export, "--keep-rule=pl").err())
        .doesNotContain("warning");
    assertThat(source.settings(root.formatted("bare")).run("export", "-o", export).err())
        .doesNotContain("warning");
    assertThat(
            source
                .settings(root.formatted("done, STEM < \"dogs\" >"))
                .run("export", "-o", export)
                .err())
        .contains("stand alone: pl;");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "; :include \"private\".",
        "#| :include \"private\". |#",
        "doc := *top* \"\"\" :include \"private\". \"\"\"."
      })
  void anIncludeInACommentIsNone(String comment) {
    Path export = folder.resolve("export");
    source()
        .types(comment)
        .file("private.tdl", "secret := *top*.")
        .file("a.mtr", comment + "\nodd := !! .\n:include \"b.mtr\".")
        .file("b.mtr", "")
        .settings("generation-trigger-rules := \"../a.mtr\".")
        .run("export", "-o", export)
        .ok();
    assertThat(export.resolve("private.tdl")).doesNotExist();
    assertThat(export.resolve("b.mtr")).exists();
    assertThat(export.resolve("a.mtr")).hasSameTextualContentAs(folder.resolve("source/a.mtr"));
  }

  @Test
  void definitionsInTheConfigurationItselfAreReadAndExported() {
    SmallGrammar source =
        source()
            .settings(
                """
            %(letter-set (!c t))
            :begin :type.
            pet := word & [ ARGS < "a." . list > ].
            :end :type.
            :begin :instance :status lex-entry.
            cat := pet & [ STEM < "cat" > ].
            :end :instance.
            irregular-forms := "../odd.tab".
            """)
            .file("odd.tab", "doggen pl dog")
            .rules("pl := %suffix (!c !c!cs) plural.");
    Path export = folder.resolve("export");
    assertThat(source.derived()).containsExactly("catts", "doggen");
    source.run("export", "-o", export).ok();
    assertThat(Cli.run("forms", export).ok().lines().skip(1))
        .containsExactly("cat\tcat\t", "catts\tcat__1\t", "dog\tdog\t", "doggen\tdog__1\t");
    assertThat(source.settings(":begin :type.\n  pet := [.\n:end :type.").run("forms").refusal())
        .contains("config.tdl:5:11:");
  }

  @ParameterizedTest
  @CsvSource({"nowhere-phrase, nowhere-phrase", "word & [ STAGE done ], do not unify at STAGE"})
  void aFaultyPhraseRuleIsWarnedOf(String body, String problem) {
    String phrase = ":begin :instance :status rule.\nex := %s.\n:end :instance.";
    SmallGrammar source = source().settings(phrase.formatted(body));
    for (Cli result :
        List.of(source.run("rules"), source.run("export", "-o", folder.resolve("export")))) {
      assertThat(result.exitCode()).isZero();
      assertThat(result.err()).contains("config.tdl:5:1: warning", problem, "ACE will refuse");
    }
    assertThat(source.settings(phrase.formatted("word")).run("rules").err())
        .doesNotContain("warning");
  }
}
