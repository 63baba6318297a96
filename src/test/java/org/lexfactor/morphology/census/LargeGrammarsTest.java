package org.lexfactor.morphology.census;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.Grammar;
import org.lexfactor.Lexfactor;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SmallGrammar;

/** Counts, samples, reports and refusals where the forms are too many to list. */
class LargeGrammarsTest {
  /** Each use adds an item to a list that no rule looks at. */
  private static final String GROWING =
      "again := %suffix (* x) noted & [ STAGE bare, NOTES < done . #n >, ARGS < [ STAGE bare, NOTES #n ] > ].\n";

  private static final String PLURAL = "pl := %suffix (* s) plural.\n";

  private SmallGrammar grammar;

  @BeforeEach
  void create(@TempDir Path folder) {
    grammar =
        new SmallGrammar(folder)
            .types("noted := sign & [ NOTES list ].")
            .entries(
                "dog := noted & [ STEM < \"dog\" >, STAGE bare, NOTES < > ].\nit := sign & [ STEM < \"it\" >, STAGE done ].");
  }

  private List<String> counts(Object... options) {
    return grammar
        .run("forms", Stream.concat(Stream.of("--count"), Stream.of(options)).toArray())
        .ok()
        .lines()
        .toList();
  }

  @Test
  void aCountHasAsManyDigitsAsItNeeds() {
    String tied =
        "abcdefghijklmnopqrstuvwxyz"
            .chars()
            .mapToObj(letter -> "(* %c)".formatted(letter))
            .collect(Collectors.joining(" "));
    grammar
        .rules("more := %suffix " + tied + " sign & [ STAGE bare, ARGS < [ STAGE bare ] > ].")
        .settings("ortho-max-rules := 21.");
    BigInteger upToTwentyLetters =
        BigInteger.valueOf(26).pow(21).subtract(BigInteger.ONE).divide(BigInteger.valueOf(25));

    assertThat(counts()).containsExactly("entry\tforms", "dog\t" + upToTwentyLetters, "it\t1");
    assertThat(grammar.run("forms", "--count").err())
        .contains("ortho-max-rules := 21 cut derivations short");
  }

  @Test
  void aLoopIsEndlessOnlyWhereItLeadsToWantedForms() {
    grammar.rules(GROWING + PLURAL);

    assertThat(counts()).contains("dog\tendless", "it\t1");
    assertThat(counts("--where", "[ STEM < \"dogxs\" > ]")).contains("dog\t1", "it\t0");
    assertThat(counts("--max-repeats", "3")).contains("dog\t8");
  }

  @Test
  void hidingWhatGrowsMakesTheReportExhaustive() {
    grammar.rules(GROWING + PLURAL + "tag := %suffix (q y) plural.");

    assertThat(grammar.run("rules", "--json").ok())
        .contains(
            "\"complete\":false,\"exhaustive\":true", "\"kind\":\"unused\",\"rules\":[\"tag\"]")
        .containsPattern("\"name\":\"pl\",\"outputs\":\\d+,\"endless\":true")
        .contains("\"name\":\"tag\",\"outputs\":0,\"endless\":false");
  }

  @Test
  void aStepThatOnlyHidingAllowsIsNotClaimed() {
    grammar.rules(GROWING + "first := %suffix (x y) plural & [ ARGS < [ NOTES < > ] > ].");

    Grammar.Report report =
        Lexfactor.create().withWarnings(warning -> {}).grammar(grammar.folder()).rules();
    assertThat(report.feeds()).containsEntry("again", List.of("again"));
    assertThat(report.outputs()).containsEntry("first", 0L);
  }

  @Test
  void aSampleNeedsNoBoundAndFindsTheFewFormsThatAreWanted() {
    grammar.rules(GROWING + PLURAL);

    List<String> rows = grammar.run("forms", "--sample", "150").ok().lines().skip(1).toList();
    assertThat(rows)
        .hasSize(150)
        .doesNotHaveDuplicates()
        .contains("it\tit\t")
        .allMatch(row -> row.matches("(dogx*s?|it)\t.*"));
    assertThat(grammar.run("forms", "--sample", "30", "--seed", "1").ok())
        .isNotEqualTo(grammar.run("forms", "--sample", "30", "--seed", "2").ok());

    Cli few = grammar.run("forms", "--sample", "9", "--where", "[ STEM < \"dogxxs\" > ]");
    assertThat(few.ok()).isEqualTo("form\tentry\trules\ndogxxs\tdog\tagain again pl\n");
    assertThat(few.err()).doesNotContain("gave up");
  }

  @Test
  void aRefusalComesBeforeAnyRowAndAdvisesOnlyWhatHelps() {
    grammar.rules(GROWING + PLURAL);
    Cli endless = grammar.run("forms");
    assertThat(endless.exitCode()).isEqualTo(2);
    assertThat(endless.err())
        .contains("dog has outputs without end", "--sample 50, try --max-repeats 1")
        .doesNotContain("--max-readings");

    grammar.flags(12);
    Cli many = grammar.run("forms");
    assertThat(many.out()).doesNotContain("dog");
    assertThat(many.err())
        .contains("chains of up to 3 rules should fit", "--sample")
        .doesNotContain("--max-repeats");
    assertThat(grammar.run("forms", "--max-rules", "3").ok().lines())
        .hasSize(1 + 1 + 12 + 12 * 11 + 12 * 11 * 10);
  }

  @Test
  void countingListsNoForms() {
    assertThat(grammar.run("forms", "--count", "--sample", "3").exitCode()).isEqualTo(2);
    assertThat(grammar.run("forms", "--seed", "3").exitCode()).isEqualTo(2);
    assertThat(grammar.run("forms", "--count", "--where", "[ STEM < > ]").exitCode()).isEqualTo(1);
  }

  /** Returns the types of lists of up to so many items, from {@code upto0} on. */
  private static String shortLists(int longest) {
    return "noted := sign & [ NOTES list ].\nupto0 := upto1 & null.\n"
        + "upto%d := list.\nsome%d := cons.\n".formatted(longest + 1, longest + 1)
        + IntStream.rangeClosed(1, longest)
            .mapToObj(
                n ->
                    "upto%1$d := upto%2$d.\nsome%1$d := some%2$d & upto%1$d & [ REST upto%3$d ].\n"
                        .formatted(n, n + 1, n - 1))
            .collect(Collectors.joining());
  }

  @Test
  void aLoopThatATypeEndsIsNeitherEndlessNorRefused() {
    grammar.types(shortLists(10)).rules(GROWING.replace("NOTES #n ]", "NOTES #n & upto10 ]"));

    assertThat(counts()).contains("dog\t12");
    assertThat(grammar.run("forms").err()).contains("listed 13 forms");
  }

  @Test
  void aRuleThatTakesOnlyShortListsIsNotCountedAfterLongOnes() {
    grammar
        .types(shortLists(2))
        .rules(GROWING + "end := %suffix (* z) plural & [ ARGS < [ NOTES upto2 ] > ].")
        .settings("ortho-max-rules := 30.");

    assertThat(counts("--where", "[ STAGE done ]")).contains("dog\t3");
    assertThat(grammar.run("rules", "--json").ok())
        .contains("\"name\":\"end\",\"outputs\":3,\"endless\":false");
  }

  @Test
  void readingsThatDifferOnlyInWhatGrowsAreAllCounted() {
    grammar
        .rules(GROWING.replace("< done .", "< done | bare ."))
        .settings("ortho-max-rules := 14.");

    assertThat(counts()).contains("dog\t" + ((1 << 14) - 1));
  }

  @Test
  void anAdvisedBoundHoldsTheFormsThatAreNotWantedToo() {
    grammar.flags(12, (rule, flag) -> false, rule -> "%suffix (* *)");

    assertThat(
            grammar
                .run(
                    "forms",
                    "--where=[ F0 bare, F1 bare, F2 bare, F3 bare, F4 bare, F5 bare ]",
                    "--max-readings=4000")
                .err())
        .contains("chains of up to 1 rule should fit");
  }

  @Test
  void aSampleEndsThoughMostChainsMultiplyWithoutGivingAWord(@TempDir Path other) {
    SmallGrammar grammar =
        new SmallGrammar(other)
            .types("v := sign & [ L list ].")
            .phrases("head := sign & [ ARGS < [ STAGE done ] > ].")
            .entries(
                """
            dog := v & [ STEM < "dog" >, STAGE done, L < > ].
            cat := v & [ STEM < "cat" >, STAGE bare, L < > ].
            """)
            .rules(
                """
            r := %suffix (* a) (* b) (* c) v & [ STAGE #s, L < *top* . #l >, ARGS < [ STAGE #s, L #l ] > ].
            p := %prefix (* *) (* a) v & [ STAGE bare, L < >, ARGS < v > ].
            """);
    assertThat(grammar.run("forms", "--sample=40", "--words").ok().lines().skip(1))
        .hasSize(40)
        .doesNotHaveDuplicates()
        .allMatch(row -> row.matches("dog[abc]*\tdog\t[r ]*"));
    assertThat(grammar.run("forms", "--sample=40", "--words", "--entry=cat").err())
        .contains("the search gave up after 0 forms");
  }
}
