package org.lexfactor.format.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SmallGrammar;

/** The profiles of [incr tsdb()], checked against a grammar that has only "dog" and "dogs". */
class ProfilesTest {
  private static final String RELATIONS =
      """
      run:
        run-id :integer :key

      item:
        i-id :integer :key
        i-wf :integer    # judgment:
        i-input :string

      analysis:
        i-id :integer :key
      """;

  @TempDir Path folder;
  private SmallGrammar grammar;

  @BeforeEach
  void writeGrammar() {
    grammar = new SmallGrammar(folder);
  }

  private static String item(String input, int judgment) {
    return "1@@@@1@@" + input + "@@@@" + judgment + "@1@@@";
  }

  private Cli check(String path) {
    return grammar.run("check", folder.resolve(path));
  }

  private static List<String> problems(Cli result) {
    return result.out().lines().skip(1).map(row -> row.replaceFirst("\t\t.*", "")).toList();
  }

  @Test
  void aCarriageReturnWithinAnItemIsWhiteSpace() {
    String items = item("dogs\r", 1) + "\n" + item("dog\rcat\r", 1) + "\r\n";
    Cli result = Cli.pipe(items, "check", folder, "-");
    assertThat(problems(result)).containsExactly("unknown\tcat");
    assertThat(result.out()).contains("<stdin>:2:1");
    assertThat(result.err()).contains("2 of 3 tokens");
  }

  @Test
  void wholeItemsMayEndInCarriageReturnsAlone() {
    String items = item("cat", 1) + "\r" + item("dogs", 0) + "\r";
    assertThat(problems(Cli.pipe(items, "check", folder, "-")))
        .containsExactly("unwanted\tdogs", "unknown\tcat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"p", "p/item", "p/relations"})
  void aProfilesFileIsNeverTakenForText(String path) {
    grammar.file("p/item", "1@dogs").file("p/relations", "");
    assertThat(check(path).refusal()).contains("item:1:1: expected an item");
  }

  @Test
  void theJudgmentDecidesAndOneWarningCountsTheStarsThatItOverrules() {
    grammar
        .file("a/item", item("* dogs", 1) + "\n" + item("*dog", 0))
        .file("b/item", item("** dogs cat", 1));
    Cli result = grammar.run("check", folder.resolve("a"), folder.resolve("b"));
    assertThat(problems(result)).containsExactly("unwanted\tdog", "unknown\tcat");
    assertThat(result.err())
        .containsOnlyOnce("star in front")
        .contains("item:1:1: warning: read 2 items with a star in front as good");
  }

  @ParameterizedTest
  @ValueSource(strings = {"p", "p/item", "p/relations"})
  void theRelationsNameTheColumns(String path) {
    grammar.file("p/relations", RELATIONS).file("p/item", "1@0@dogs\n2@1@cat");
    assertThat(problems(check(path))).containsExactly("unwanted\tdogs", "unknown\tcat");
  }

  @Test
  void theRelationsHoldEvenWhereTheItemsHaveTheUsualWidth() {
    String more = "  i-input :string\n" + "  other :string\n".repeat(9);
    grammar
        .file("p/relations", RELATIONS.replace("  i-input :string\n", more))
        .file("p/item", "1@1@dogs@@@@cat@0@@@@");
    assertThat(check("p").ok().lines()).hasSize(1);
    assertThat(grammar.run("lookup", "--from=item", folder.resolve("p")).ok()).contains("dogs");
    assertThat(grammar.run("diff", folder.resolve("p/item"), "--from=item").out())
        .contains("removed\tdog\t")
        .doesNotContain("dogs");
  }

  @Test
  void columnsThatNoRelationsNameAreGuessedAloud() {
    grammar.file("old/relations", RELATIONS).file("old/item", item("cat", 1));
    grammar.file("odd/item", "1@@@@1@@cat@@1@1@@@");
    grammar
        .file("wide/relations", RELATIONS)
        .file("wide/item", "1@@@@1@@cat@@@@@1@1@@@\n2@@@@1@@dog@@@@@1@1@@@");
    for (String profile : List.of("old", "odd", "wide")) {
      Cli result = check(profile);
      assertThat(problems(result)).containsExactly("unknown\tcat");
      assertThat(result.err()).contains("i-input is taken to be the seventh");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gold/all", "gold/all/virtual"})
  void aVirtualProfileStandsForItsPartsEachOnce(String path) {
    grammar
        .file("gold/all/virtual", "\"a\"\n; more\n\"gold/some\"\n\"lost\"")
        .file("gold/some/virtual", "\"a\"\n\"b\"\n\"all\"")
        .file("gold/a/item", item("cat", 1))
        .file("gold/b/relations", RELATIONS)
        .file("gold/b/item", "1@1@pig dogs");
    Cli result = check(path);
    assertThat(problems(result)).containsExactly("unknown\tcat", "unknown\tpig");
    assertThat(result.err())
        .contains("virtual:4:1: warning: passed over the profile lost", "1 of 3 tokens");
  }

  @Test
  void aFolderWithoutItemsIsRefused() {
    assertThat(check("ace").refusal()).contains("this folder is no profile");
  }

  @Test
  void anEmptyFieldAfterTheNamedOnesShiftsNothing() {
    String names =
        IntStream.range(0, 15)
            .mapToObj(i -> i == 6 ? "i-input" : i == 10 ? "i-wf" : "f" + i)
            .collect(Collectors.joining("\n"));
    grammar
        .file("p/relations", "item:\n" + names)
        .file("p/item", "1@@@@1@@dogs@@@@0@1@@@@\n2@@@@1@@dog cat@@@@1@2@@@@");
    assertThat(problems(check("p"))).containsExactlyInAnyOrder("unwanted\tdogs", "unknown\tcat");
  }
}
