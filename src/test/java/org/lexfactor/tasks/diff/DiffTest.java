package org.lexfactor.tasks.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SmallGrammar;

class DiffTest {
  private static final String HEADER = "change\tform\tentry\trules\tdetail\n";

  @TempDir Path folder;

  private SmallGrammar grammar(String name) {
    return new SmallGrammar(folder.resolve(name)).words("dog", "müsli");
  }

  private Cli diff(byte[] table, SmallGrammar grammar) throws IOException {
    return Cli.run("diff", Files.write(folder.resolve("table.csv"), table), grammar.folder());
  }

  @Test
  void grammarsThatNumberTheirTypesOtherwiseAreTheSame() {
    SmallGrammar other =
        grammar("new")
            .file(
                "types.tdl",
                "extra := *top* & [ Z *top* ].\n" + SmallGrammar.TYPES.toUpperCase(Locale.ROOT));
    Cli result = grammar("old").run("diff", other.folder());
    assertThat(result.ok()).isEqualTo(HEADER);
    assertThat(result.err()).contains("0 added, 0 removed, 0 changed");
  }

  @Test
  void eachKindOfChangeIsNamed() {
    SmallGrammar other =
        grammar("new")
            .words("dog", "cat")
            .rules("pl := %suffix (* s) sign & [ STAGE stage, ARGS < word > ].");
    Cli result = grammar("old").run("diff", other.folder(), "--max-rules", 1);
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.out())
        .isEqualTo(
            HEADER
                + """
                changed\tdogs\tdog\tpl\tthe root: plural → sign; STAGE: done → stage
                removed\tmüsli\tmüsli\t\t
                removed\tmüslis\tmüsli\tpl\t
                added\tcat\tcat\t\t
                added\tcats\tcat\tpl\t
                """);
    assertThat(result.err()).contains("2 added, 2 removed, 1 changed");
  }

  @Test
  void aChangeOfSharingOrOfAStringIsAChange() {
    String entry = "dog := word & [ STEM < \"dog\" >, A %s, B %s ].";
    SmallGrammar old =
        grammar("old")
            .types("word :+ [ A *top*, B *top* ].")
            .entries(entry.formatted("#1 & \"x\"", "#1"));
    SmallGrammar other = grammar("new").types("word :+ [ A *top*, B *top* ].");
    assertThat(old.run("diff", other.entries(entry.formatted("\"x\"", "\"x\"")).folder()).out())
        .contains("B: shared with A → \"x\"");
    assertThat(old.run("diff", other.entries(entry.formatted("#1 & \"X\"", "#1")).folder()).out())
        .contains("A: \"x\" → \"X\"");
  }

  static Stream<byte[]> tables() {
    return Stream.of(
        "form\ndog\ndogs\nmüsli\nmüslis".getBytes(UTF_8),
        "\uFEFFRight forms\r\n\r\n Form ;ENTRY\r\n dog ;dog\r\n;\r\n\"dogs\";Dog\r\nmu\u0308sli;müsli\r\nmüslis;müsli\r\n"
            .getBytes(UTF_8),
        "\"rules\"\t\"form\"\n\"\"\t\"dog\"\n\"pl\"\t\"dogs\"\n\tmüsli\nPL\tmüslis\n"
            .getBytes(StandardCharsets.UTF_16),
        "sep=,\nform,gloss\ndog,\"a, b\"\ndogs\nmüsli,\"two\nlines\"\nmüslis,,\n"
            .getBytes(ISO_8859_1));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void aTableMayComeFromASpreadsheet(byte[] table) throws IOException {
    assertThat(diff(table, grammar("g")).ok()).isEqualTo(HEADER);
    assertThat(diff(table, grammar("g").words("dog")).out()).contains("removed\tmüslis");
  }

  @Test
  void aTablesOtherColumnsAreComparedIfTheyArePaths() throws IOException {
    Cli result =
        diff(
            "form,stage,gloss\ndog,bare,x\ndogs,bare,y".getBytes(UTF_8), grammar("g").words("dog"));
    assertThat(result.out()).isEqualTo(HEADER + "changed\tdogs\tdog\tpl\tstage: bare → done\n");
    assertThat(result.err()).contains("no gloss, so that column is not compared");
  }

  @Test
  void aBadTableIsRefusedAtItsPlace() throws IOException {
    assertThat(diff("Title\nword;lemma\ndog;dog".getBytes(UTF_8), grammar("g")).refusal())
        .contains("table.csv:2:1", "needs a column named form, but this has word, lemma");
    assertThat(diff("form,entry\ndog,dog\n\"dogs,dog\n".getBytes(UTF_8), grammar("g")).refusal())
        .contains("table.csv:3:1: a quote in this row is never closed");
  }

  @Test
  void aSymbolIsTheSameHoweverOtherStringsMakeItBeSpelled() {
    String dog = "dog := word & [ STEM < \"dog\" >, X %s, L < %<s > ].\n";
    String types = "word :+ [ X string, L list ].";
    SmallGrammar old = grammar("old").types(types).entries(dog.formatted("'animal"));
    SmallGrammar other =
        grammar("new")
            .types(types)
            .entries(dog.formatted("'animal") + "animal := word & [ STEM < \"animal\" > ].");
    Path saved = folder.resolve("saved.tsv");
    old.run("forms", "--show=X", "--show=L", "-o", saved).ok();
    for (Path before : List.of(old.folder(), saved)) {
      assertThat(Cli.run("diff", before, other.folder()).out())
          .isEqualTo(HEADER + "added\tanimal\tanimal\t\t\nadded\tanimals\tanimal\tpl\t\n");
    }
    assertThat(old.run("diff", other.entries(dog.formatted("\"animal\"")).folder()).out())
        .contains("X: \"ANIMAL\" → \"animal\"");
  }

  @Test
  void aSavedColumnWhoseFeatureIsGoneHasChanged() {
    Path saved = folder.resolve("saved.tsv");
    SmallGrammar grammar = grammar("g").words("dog").types("word :+ [ OLD bare ].");
    grammar.run("forms", "--show=OLD", "--show=STAGE", "-o", saved).ok();
    Cli result = Cli.run("diff", saved, grammar.types("word :+ [ NEW bare ].").folder());
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.out()).isEqualTo(HEADER + "changed\tdog\tdog\t\tOLD: bare → (absent)\n");
    assertThat(result.err()).contains("the grammar has no OLD");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\"", "\"\"", "\"a\"", "\"a, b\"", "\"a\"\"b\"", "'+", "+", "form"})
  void aSavedFormIsItselfInEveryFormat(String form) throws IOException {
    SmallGrammar grammar =
        grammar("g").entries("it := word & [ STEM < \"" + form.replace("\"", "\\\"") + "\" > ].");
    Path chains = folder.resolve("chains.tsv");
    grammar.run("compile", "--chains", chains).ok();
    assertThat(Cli.run("diff", chains, grammar.folder()).ok()).isEqualTo(HEADER);
    for (String name : List.of("saved.tsv", "saved.csv", "saved.jsonl")) {
      grammar.run("forms", "-o", folder.resolve(name)).ok();
      assertThat(Cli.run("diff", folder.resolve(name), grammar.folder()).ok()).isEqualTo(HEADER);
      assertThat(Cli.run("diff", chains, folder.resolve(name)).ok()).isEqualTo(HEADER);
    }
    String quoted = '"' + form.replace("\"", "\"\"");
    String bySpreadsheet = "form\tentry\trules\n" + quoted + "\"\tit\n" + quoted + "s\"\tit\tpl\n";
    if (form.contains("\"")) {
      assertThat(diff(bySpreadsheet.getBytes(UTF_8), grammar).ok()).isEqualTo(HEADER);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "doggen\nform\ndog\ndogs",
        "doggen\tdog\tpl\nform\tentry\trules\ndog\tdog\t\ndogs\tdog\tpl"
      })
  void aRowAboveTheHeaderIsRefused(String table) throws IOException {
    assertThat(diff(table.getBytes(UTF_8), grammar("g").words("dog")).refusal())
        .contains("table.csv:1:1: this line, doggen", "looks like a row");
  }

  @Test
  void whatIsPassedOverIsReported() throws IOException {
    SmallGrammar grammar = grammar("g").words("dog");
    assertThat(diff("Nouns\n\nform\ndog\ndogs".getBytes(UTF_8), grammar).err())
        .contains("1:1: warning", "passed over: Nouns", "0 added");
    assertThat(diff("form,STAGE,stage\ndog,bare,done,x\ndogs,done".getBytes(UTF_8), grammar).err())
        .contains("column 3 is named stage too", "column 4 has no name");
    assertThat(
            diff(
                    "{\"form\":\"dog\"}\n{\"form\":\"dogs\",\"STAGE\":\"bare\"}".getBytes(UTF_8),
                    grammar)
                .out())
        .contains("STAGE: bare → done");
  }
}
