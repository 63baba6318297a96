package org.lexfactor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.diagnostics.Budgets;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.testing.SmallGrammar;

/** With one budget shrunk, each command says that it has run out, or answers as it did before. */
class BudgetsTest {
  private enum Run {
    FORMS("forms G"),
    TOO_MANY_FORMS("forms G --max-readings=100"),
    CORE("forms LATE_LOOP --core"),
    COUNT("forms G --count"),
    COUNT_OF_TOO_MANY("forms G --count --max-readings=100"),
    SAMPLE("forms G --sample=2 --where=[STEM<\"redogni\">,STAGE\tlate,M<>]"),
    LOOKUP("lookup G rerereredogs"),
    CHECK("check G -"),
    PARADIGMS("paradigms G"),
    RULES("rules G"),
    RULES_ON_OVERLAPS("rules OVERLAPS"),
    DIFF("diff G G"),
    COMPILE("compile G"),
    EXPORT("export G -o OUT"),
    EXPORT_WITH_CLASSES("export OVERLAPS -o OUT --classes"),
    EXPORT_WITHOUT_LOOP("export G -o OUT --skip-rule=re --max-readings=25");

    final String line;

    Run(String line) {
      this.line = line;
    }
  }

  /** An amount, and a pattern for what each command that it affects must then say. */
  private record Shrunk(int amount, Map<Run, String> said) {
    Shrunk(int amount) {
      this(amount, Map.of());
    }

    Shrunk says(String pattern, Run... runs) {
      Map<Run, String> more = new HashMap<>(said);
      Stream.of(runs).forEach(run -> more.put(run, pattern));
      return new Shrunk(amount, more);
    }
  }

  private static final String ENDLESS =
      "dog: rules feed each other without end, past the limit of 2 in a chain;.*exit 2";
  private static final String GAVE_UP =
      "the search gave up after 0 forms, and there may be more;.*exit 1";
  private static final String UNCHARTED =
      "too many states or choices to see them all, so no paradigm is shown for ";
  private static final String PARTIAL =
      "nothing is claimed to be unused.*pl +at least \\d+.*the report is not complete";
  private static final String TOO_LOW =
      "dog\tat least \\d+.*too many states to see them all, so the count may be too low";
  private static final String UNCOUNTED = "dog: it has more outputs than the limit of 100;.*exit 2";
  private static final String MANY_ANALYSES =
      "dog: it has more outputs than the limit of 2; the rules that repeat: re";
  private static final String STEMS = "rerereredogs has more possible stems than the limit of 2";

  private static final String DATA = "form\tentry\nrerereredogs\tdog\n*rerererecats\t\n";

  @TempDir static Path folder;
  private static final Map<Run, String> USUAL = new EnumMap<>(Run.class);

  /** A prefix applies up to four times, a silent rule twice, and only one plural goes on. */
  @BeforeAll
  static void answerAsUsual() throws IOException {
    new SmallGrammar(folder.resolve("grammar"))
        .types("late := stage. last := stage. item := sign & [ N list, M list ].")
        .entries(
            """
            cat := item & [ STEM < "cat" >, STAGE bare, N < >, M < > ].
            dog := item & [ STEM < "dog" >, STAGE bare, N < bare, bare, bare, bare >, M < bare, bare > ].
            """)
        .rules(
            """
            re := %prefix (* re) item & [ STAGE bare, N #n, M #m, ARGS < [ STAGE bare, N < bare . #n >, M #m ] > ].
            pl := %suffix (* s) (* z) (* x) (* y) (* n) item & [ STAGE done, N #n, M #m, ARGS < [ STAGE bare, N #n, M #m ] > ].
            hush := item & [ STEM #s, STAGE done, N #n, M #m, ARGS < [ STEM #s, STAGE done, N #n, M < bare . #m > ] > ].
            dim := %suffix (n ni) item & [ STAGE late, M #m, ARGS < [ STAGE done, M #m ] > ].
            open := item & [ STAGE last, ARGS < [ STAGE late ] > ].
            """);
    // Each of these stems could stand at two places in a word, so each is searched for duplicates.
    new SmallGrammar(folder.resolve("overlaps"))
        .words(IntStream.range(2, 40).mapToObj("a"::repeat).toArray(String[]::new))
        .rules("pl := %suffix (* a) plural.\npre := %prefix (* aa) plural.");
    new SmallGrammar(folder.resolve("late"))
        .rules(
            "pl := %suffix (* s) plural.\nloop := %suffix (* a) sign & [ STAGE done, ARGS < [ STAGE done ] > ].");
    for (Run run : Run.values()) {
      USUAL.put(run, answer(run, Budgets.USUAL));
    }
  }

  private static String answer(Run run, Budgets budgets) throws IOException {
    Path out = Files.createTempDirectory(folder, "export");
    Map<String, Object> places =
        Map.of(
            "G",
            folder.resolve("grammar"),
            "OVERLAPS",
            folder.resolve("overlaps"),
            "LATE_LOOP",
            folder.resolve("late"),
            "OUT",
            out);
    Object[] words =
        Splitter.on(' ')
            .splitToStream(run.line)
            .map(word -> places.getOrDefault(word, word))
            .toArray();
    Cli result = Cli.runWithin(budgets, DATA.getBytes(UTF_8), words);
    return (result.out() + result.err()).replace(out.toString(), "OUT")
        + "exit "
        + result.exitCode();
  }

  private static Shrunk shrunk(Budget budget) {
    return switch (budget) {
      case CHAIN_LENGTH ->
          new Shrunk(2)
              .says(ENDLESS, Run.FORMS, Run.COMPILE, Run.DIFF, Run.EXPORT_WITHOUT_LOOP)
              .says(GAVE_UP, Run.SAMPLE);
      case FAMILY_WORK ->
          new Shrunk(1)
              .says(UNCHARTED + "2 entries: cat, dog;.*exit 1", Run.PARADIGMS)
              .says(PARTIAL, Run.RULES, Run.RULES_ON_OVERLAPS)
              .says(TOO_LOW, Run.COUNT_OF_TOO_MANY);
      case LEXICON_WORK ->
          new Shrunk(1)
              .says("set aside: .*\\(re\\).*only the core is charted for 1 class;", Run.PARADIGMS)
              .says(PARTIAL, Run.RULES)
              .says(TOO_LOW, Run.COUNT_OF_TOO_MANY);
      case CORE_WORK -> new Shrunk(0).says("dog has outputs without end.*exit 2", Run.CORE);
      case FORMS_IN_LOOPS ->
          new Shrunk(0).says(PARTIAL, Run.RULES).says(UNCOUNTED, Run.TOO_MANY_FORMS);
      case FORMS_FOR_AN_EXAMPLE -> new Shrunk(2).says(PARTIAL, Run.RULES);
      case DUPLICATE_WORK ->
          new Shrunk(0)
              .says(
                  "The search for duplicates was bounded, so it may have missed",
                  Run.RULES_ON_OVERLAPS);
      case SIZE_WORK -> new Shrunk(1).says(UNCOUNTED, Run.TOO_MANY_FORMS);
      case SAMPLE_WORK -> new Shrunk(0).says(GAVE_UP, Run.SAMPLE);
      case SAMPLE_FORMS -> new Shrunk(1).says(GAVE_UP, Run.SAMPLE);
      case POSSIBLE_STEMS ->
          new Shrunk(2)
              .says(STEMS + ".*exit 2", Run.LOOKUP)
              .says("undecided\t[^\n]*not decided: " + STEMS + ".*exit 1", Run.CHECK);
      case ANALYSES ->
          new Shrunk(2)
              .says(MANY_ANALYSES + "; try --max-repeats 1, bound the chains.*exit 2", Run.LOOKUP)
              .says("undecided\t[^\n]*not decided: " + MANY_ANALYSES + ".*exit 1", Run.CHECK);
      case HIDDEN_REPEATS ->
          new Shrunk(1)
              .says(
                  "the bound of 1 use of a rule that leaves the spelling as it is cut derivations short",
                  Run.LOOKUP);
      case UNIONS -> new Shrunk(0).says(UNCHARTED + "2 entries: cat, dog;.*exit 1", Run.PARADIGMS);
      case SLOT_CHOICES ->
          new Shrunk(1).says(UNCHARTED + "2 entries: cat, dog;.*exit 1", Run.PARADIGMS);
      case GROUP_LINES -> new Shrunk(1).says("the cases are too many to show", Run.PARADIGMS);
      case AFFIX_INPUTS -> new Shrunk(0).says(" ~ … +dim", Run.PARADIGMS);
      case EXPORTED_ENTRIES ->
          new Shrunk(1)
              .says("the export would have 30 entries.*25.*exit 2", Run.EXPORT_WITHOUT_LOOP);
      case EXPORTED_CLASSES ->
          new Shrunk(1).says("reached the limit of 1 class.*exit 0", Run.EXPORT_WITH_CLASSES);
    };
  }

  @ParameterizedTest
  @EnumSource(Budget.class)
  void eachCommandSaysThatItRanOutOrIsNotAffected(Budget budget) throws IOException {
    Shrunk shrunk = shrunk(budget);
    assertThat(shrunk.said).isNotEmpty();
    SoftAssertions each = new SoftAssertions();
    for (Run run : Run.values()) {
      String answer = answer(run, Budgets.USUAL.with(budget, shrunk.amount));
      if (shrunk.said.containsKey(run)) {
        String said = "(?s)" + shrunk.said.get(run);
        each.assertThat(answer).as("%s", run).containsPattern(said);
        each.assertThat(USUAL.get(run)).as("%s as usual", run).doesNotContainPattern(said);
      } else {
        each.assertThat(answer).as("%s", run).isEqualTo(USUAL.get(run));
      }
    }
    each.assertAll();
  }

  @Test
  void aCountPastItsBudgetIsStillExactIfOnlyAVainLoopIsLeft(@TempDir Path other) {
    new SmallGrammar(other)
        .rules(
            "pl := %suffix (* s) plural.\nloop := %suffix (* a) sign & [ STAGE done, ARGS < [ STAGE done ] > ].");
    Budgets budgets = Budgets.USUAL.with(Budget.FAMILY_WORK, 1);
    assertThat(
            Cli.runWithin(budgets, new byte[0], "forms", other, "--count", "--where=[ STAGE bare ]")
                .ok())
        .isEqualTo("entry\tforms\ndog\t1\n");
  }

  @Test
  void theManualListsEachBudget() throws IOException {
    String page = Files.readString(Path.of("docs/limits.md"));
    List<String> amounts =
        page.substring(page.indexOf("## Budgets"))
            .lines()
            .dropWhile(line -> !line.startsWith("|--"))
            .skip(1)
            .takeWhile(line -> line.startsWith("|"))
            .map(row -> Splitter.on('|').trimResults().splitToList(row).get(2))
            .toList();
    assertThat(amounts)
        .containsExactlyElementsOf(
            Stream.of(Budget.values())
                .map(budget -> Quantity.of(Budgets.USUAL.of(budget)))
                .toList());
  }
}
