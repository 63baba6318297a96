package org.lexfactor.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lexfactor.Grammar;
import org.lexfactor.Lexfactor;
import org.lexfactor.cli.Cli;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.diagnostics.Budgets;
import org.lexfactor.testing.OracleGrammar;
import org.lexfactor.testing.SmallGrammar;

/**
 * In these grammars each rule takes one stage to another. So they are graphs, in which a rule loops
 * if it lies on a cycle that an entry can reach.
 */
class CorePropertiesTest {
  private static final int STAGES = 9;

  private record Rule(String name, int from, int to, boolean isPunctuation) {}

  @TempDir Path folder;
  private final List<Rule> rules = new ArrayList<>();
  private SmallGrammar grammar;

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  /** Writes a grammar whose entries e0 and e1 are at the stages 0 and 1. */
  private void write(int seed) {
    Random random = new Random(seed);
    for (int i = 0; i < 11; i++) {
      int from = random.nextInt(STAGES);
      int to =
          random.nextInt(4) == 0
              ? random.nextInt(STAGES)
              : Math.min(from + 1 + random.nextInt(2), STAGES - 1);
      rules.add(new Rule("r" + (char) ('a' + i), from, to, random.nextInt(4) == 0));
    }
    grammar =
        new SmallGrammar(folder)
            .types(lines(IntStream.range(0, STAGES).mapToObj(i -> "s" + i + " := stage.")))
            .entries(
                lines(
                    Stream.of(0, 1)
                        .map(i -> "e%d := sign & [ STEM < \"x\" >, STAGE s%1$d ].".formatted(i))))
            .rules(
                lines(
                    rules.stream()
                        .map(
                            rule ->
                                "%s := %%suffix (* %s) sign & [ STAGE s%d, ARGS < [ STAGE s%d ] > ]."
                                    .formatted(
                                        rule.name,
                                        rule.isPunctuation ? "-" : rule.name,
                                        rule.to,
                                        rule.from))));
  }

  private static String lines(Stream<String> lines) {
    return lines.collect(Collectors.joining("\n"));
  }

  private Set<Integer> reached(Integer... starts) {
    Set<Integer> found = new HashSet<>(List.of(starts));
    for (int round = 0; round < STAGES; round++) {
      rules.stream().filter(rule -> found.contains(rule.from)).forEach(rule -> found.add(rule.to));
    }
    return found;
  }

  private boolean loops(Rule rule) {
    return reached(0, 1).contains(rule.from) && reached(rule.to).contains(rule.from);
  }

  private List<String> outsideCore() {
    boolean punctuationLoops = rules.stream().anyMatch(rule -> rule.isPunctuation && loops(rule));
    return rules.stream()
        .filter(rule -> loops(rule) || (punctuationLoops && rule.isPunctuation))
        .map(Rule::name)
        .toList();
  }

  private JsonObject json(String command, Budgets budgets) {
    Cli run = Cli.runWithin(budgets, new byte[0], command, folder, "--to=json");
    return JsonParser.parseString(run.ok()).getAsJsonObject();
  }

  private static List<String> names(JsonElement owner, String key) {
    return owner.getAsJsonObject().getAsJsonArray(key).asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theCoreHasTheReadingsOfTheChainsWithoutALoop(int seed) {
    write(seed);
    Grammar whole = Lexfactor.create().grammar(folder);
    assertThat(whole.outsideCore().keySet()).containsExactlyElementsOf(outsideCore());
    assertThat(whole.withEntries("e1").withMaxRules(1).outsideCore())
        .isEqualTo(whole.outsideCore());

    List<String> forms =
        grammar.run("forms", "--core", "--show=STAGE").ok().lines().skip(1).toList();
    List<String> outside = outsideCore();
    grammar.rules(
        lines(
            grammar
                .text("rules.tdl")
                .lines()
                .filter(line -> outside.stream().noneMatch(line::startsWith))));
    assertThat(forms.stream().map(row -> row.substring(0, row.lastIndexOf('\t'))))
        .containsExactlyInAnyOrderElementsOf(
            new OracleGrammar(grammar, Grammar.Pairs.TIED)
                .derivations().stream()
                    .map(
                        one ->
                            one.form() + "\t" + one.entry() + "\t" + String.join(" ", one.rules()))
                    .toList());
    assertThat(forms).isEqualTo(grammar.run("forms", "--show=STAGE").ok().lines().skip(1).toList());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aReportThatCannotSeeEveryStateShowsOnlyRealPairs(int seed) {
    write(seed);
    JsonObject report = json("rules", Budgets.USUAL.with(Budget.FAMILY_WORK, 90));
    for (int i = 0; i < rules.size(); i++) {
      Rule first = rules.get(i);
      List<String> real =
          rules.stream()
              .filter(second -> reached(0, 1).contains(first.from) && second.from == first.to)
              .map(Rule::name)
              .toList();
      List<String> shown = names(report.getAsJsonArray("rules").get(i), "feeds");
      assertThat(real).containsAll(shown);
      if (!outsideCore().isEmpty()) {
        assertThat(shown).as(first.name).isEqualTo(real);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aChartOfTheCoreNamesTheRulesThatItsEntriesCanReach(int seed) {
    write(seed);
    // A rule that loops by itself applies once in a chart, which then needs no larger slot.
    JsonObject charts = json("paradigms", Budgets.USUAL.with(Budget.SLOT_CHOICES, 4));
    for (JsonElement chart : charts.getAsJsonArray("classes")) {
      Set<Integer> reached =
          reached(
              names(chart, "entries").stream()
                  .map(name -> name.charAt(1) - '0')
                  .toArray(Integer[]::new));
      List<String> real =
          rules.stream()
              .filter(rule -> reached.contains(rule.from))
              .map(Rule::name)
              .filter(outsideCore()::contains)
              .toList();
      List<String> inChart =
          chart.getAsJsonObject().getAsJsonArray("slots").asList().stream()
              .flatMap(slot -> slot.getAsJsonArray().asList().stream())
              .map(JsonElement::getAsString)
              .toList();
      if (names(chart, "setAside").isEmpty()) {
        assertThat(inChart).containsAll(real);
      } else {
        assertThat(names(chart, "setAside")).isEqualTo(real);
        assertThat(inChart).noneMatch(real::contains);
      }
    }
  }
}
