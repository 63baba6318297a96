package org.lexfactor.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.Charts;
import org.lexfactor.Grammar;
import org.lexfactor.Lexfactor;
import org.lexfactor.cli.Cli;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.diagnostics.Budgets;
import org.lexfactor.testing.SmallGrammar;

/** What the core leaves out, and how each command uses it. */
class CoreTest {
  private static final String PLURAL = "pl := %suffix (* s) plural.\n";
  private static final String ON_WORDS = " sign & [ STAGE done, ARGS < [ STAGE done ] > ].\n";
  private static final String PARENTHESIS = "paren := %suffix (* \\))" + ON_WORDS;
  private static final Path ENGLISH = Path.of("lexicon-samples/english");

  @TempDir Path folder;

  private Set<String> outsideCore() {
    return Lexfactor.create().grammar(folder).outsideCore().keySet();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          %suffix (* ,)          | true
          %suffix (!c !c,) (s s-) | true
          %prefix (* ¿)          | true
          %suffix (* *)          | false
          %suffix (s *)          | false
          %suffix (s -)          | false
          %suffix (* -s)         | false
          %suffix (* ,) (y ies)  | false
          %suffix (!c !c-!c)     | false
          %suffix (* ²)          | false
          %suffix (* \u0301)     | false
          """)
  void punctuationChangesNoLetter(String affix, boolean isPunctuation) {
    new SmallGrammar(folder)
        .rules("%(letter-set (!c gs))\n" + PLURAL + PARENTHESIS + "other := " + affix + " plural.");
    assertThat(outsideCore().contains("other")).isEqualTo(isPunctuation);
    assertThat(Lexfactor.create().grammar(folder).withoutAffixes().outsideCore().keySet())
        .isEqualTo(outsideCore());
  }

  @Test
  void punctuationStaysIfNoneOfItLoops() {
    new SmallGrammar(folder).rules(SmallGrammar.RE + "comma := %suffix (* ,) plural.");
    assertThat(outsideCore()).containsExactly("re");
  }

  @Test
  void aRuleThatOnlyCouldFeedItselfStays() {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .rules("again := %suffix (g ga) (ga gab) sign & [ ARGS < sign > ].");
    assertThat(outsideCore()).isEmpty();
    assertThat(grammar.run("forms", "--core").err()).isEqualTo(grammar.run("forms").err());
  }

  @Test
  void oneOddEntryAmongManyShowsItsLoop() {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .settings("ortho-max-rules := 2.")
            .words(
                Stream.concat(IntStream.range(0, 500).mapToObj(i -> "w" + i), Stream.of("zoo"))
                    .toArray(String[]::new))
            .rules("long := %suffix (o oo) sign & [ ARGS < sign > ].");
    assertThat(grammar.run("forms", "--core", "--entry=w1").err())
        .contains("the core leaves out 1 rule");
  }

  @Test
  void aNameWithAStarLeavesNoOtherRuleOut() {
    new SmallGrammar(folder).rules(SmallGrammar.RE.replace("re :=", "p* :=") + PLURAL);
    assertThat(Lexfactor.create().grammar(folder).core().forms().map(Grammar.WordForm::form))
        .containsExactly("dog", "dogs");
  }

  @Test
  void skippedRulesGoFirst() {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .rules(PLURAL + "back := %suffix (* a) word & [ ARGS < [ STAGE done ] > ].");
    assertThat(outsideCore()).containsExactly("pl", "back");
    assertThat(grammar.run("forms", "--core", "--skip-rule=back").ok()).contains("dogs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "forms",
        "compile",
        "lookup dogs",
        "paradigms",
        "forms --count",
        "forms --sample=3"
      })
  void eachCommandAnswersAsIfTheRulesWereSkipped(String line) {
    SmallGrammar grammar = new SmallGrammar(folder).rules(SmallGrammar.RE + PLURAL + PARENTHESIS);
    Cli core = run(grammar, line + " --core");
    assertThat(core.ok()).isEqualTo(run(grammar, line + " --skip-rule=re --skip-rule=paren").ok());
    assertThat(core.err()).contains("the core leaves out 2 rules");
  }

  private static Cli run(SmallGrammar grammar, String line) {
    List<String> words = Splitter.on(' ').splitToList(line);
    return grammar.run(words.get(0), words.stream().skip(1).toArray());
  }

  @Test
  void anExportOfTheCoreKeepsNoRule(@TempDir Path out) {
    Cli export =
        new SmallGrammar(folder).rules(SmallGrammar.RE + PLURAL).run("export", "--core", "-o", out);
    assertThat(export.err()).contains("no rule stays", "the core leaves out 1 rule");
    assertThat(
            Cli.run("forms", out)
                .ok()
                .lines()
                .skip(1)
                .map(row -> row.substring(0, row.indexOf('\t'))))
        .containsExactly("dog", "dogs");
  }

  @Test
  void aLexiconHasNoCore() {
    assertThat(Cli.run("forms", "lexicon-samples/german.tdl", "--core").refusal())
        .contains("--core needs a grammar's rules");
  }

  @Test
  void aRefusalAdvisesTheCoreFirstButOnlyIfThatHelps() {
    SmallGrammar grammar = new SmallGrammar(folder).rules(SmallGrammar.RE + PLURAL);
    assertThat(grammar.run("forms").refusal())
        .contains("repeat: re; leave out the rules that loop with --core, ");
    grammar
        .flags(10)
        .rules(grammar.text("rules.tdl") + "re := %prefix (* re) word & [ ARGS < word > ].")
        .entries(grammar.text("lexicon.tdl") + "cat := word & [ STEM < \"cat\" > ].");
    assertThat(outsideCore()).containsExactly("re");
    assertThat(grammar.run("forms").refusal()).doesNotContain("--core");
  }

  @Test
  void aClassThatCanBeChartedInFullIsSoBesideOneThatCannot() {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .types("verb := stage.")
            .entries(
                """
                dog := word & [ STEM < "dog" > ].
                do := sign & [ STEM < "do" >, STAGE verb ].
                bad := word & [ STEM < "bad" >, STAGE verb ].
                """)
            .rules(SmallGrammar.RE + PLURAL + loops(8, "verb"));
    Charts charts = Lexfactor.create().grammar(folder).charts();
    assertThat(charts.classes())
        .map(one -> one.paradigm().cells() + " " + one.setAside())
        .containsExactly("4 []", "1 [p0, p1, p2, p3, p4, p5, p6, p7]");
    assertThat(charts.leftOut()).containsExactly("bad");
    assertThat(grammar.run("paradigms").err()).contains("only the core is charted for 1 class;");
    assertThat(grammar.run("paradigms", "--to=html").ok())
        .containsOnlyOnce(
            "set aside: rules that loop may also apply (p0, p1, p2, p3, p4, p5, p6, p7)")
        .contains(
            "Left out: 1 entry. Each does not unify with its own type.</summary><p><bdi>bad</bdi>");
  }

  @Test
  void anEntryThatLacksAFormInTheCoreIsNotSaidToLackItAltogether() {
    assertThat(Cli.run("paradigms", ENGLISH, "--where=[ STAGE closed ]").err())
        .contains("only the core could be seen in full, and in it no form fits the description");
  }

  @Test
  void aChartThatIsAskedForTheCoreSetsNothingAside() {
    assertThat(Cli.run("paradigms", ENGLISH).ok()).contains("punctuation may follow");
    assertThat(Cli.run("paradigms", ENGLISH, "--core").ok()).doesNotContain("set aside");
  }

  @Test
  void aSecondSurveyClaimsOnlyWhatHoldsAndPutsTheCoreFirst() {
    new SmallGrammar(folder)
        .types("late := stage. never := stage. odd := stage. counted := word & [ N list ].")
        .entries(
            """
            dog := counted & [ STEM < "dog" >, N < bare, bare, bare, bare > ].
            ox := sign & [ STEM < "ox" >, STAGE odd ].
            """)
        .phrases("s := sign & [ ARGS < [ STAGE done ], [ STAGE done ] > ].")
        .rules(
            PLURAL
                + PARENTHESIS
                + """
                re := %prefix (* re) counted & [ N #n, ARGS < [ N < bare . #n > ] > ].
                twin := %suffix (* s) plural.
                after-re := %prefix (re ur) plural.
                unused := %suffix (* x) sign & [ STAGE done, ARGS < [ STAGE never ] > ].
                dash := %suffix (* -) sign & [ STAGE done, ARGS < [ STAGE odd ] > ].
                """);
    Cli report =
        Cli.runWithin(Budgets.USUAL.with(Budget.FORMS_IN_LOOPS, 0), new byte[0], "rules", folder);
    assertThat(report.ok())
        .containsSubsequence(
            "duplicate: pl and twin",
            "unused: in the core, unused applies to nothing",
            "loop: paren",
            "The core leaves out 3 rules:",
            "nothing is claimed to be unused but in the core")
        .doesNotContain("after-re applies to nothing", "dead-end");
  }

  private static String loops(int count, String stage) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                "p%d := %%prefix (* p%1$d) sign & [ STAGE %s, ARGS < [ STAGE %2$s ] > ].\n"
                    .formatted(i, stage))
        .collect(Collectors.joining());
  }

  @Test
  void aGlottalStopKeepsItsCellWhenAnotherClassFallsBack() {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .types("verb := stage.")
            .entries(
                "dog := word & [ STEM < \"dog\" > ].\ndo := sign & [ STEM < \"do\" >, STAGE verb ].")
            .rules(
                loops(8, "verb").replace("(* p0)", "(* -)") + "glottal := %suffix (* ') plural.");
    assertThat(grammar.run("paradigms").ok())
        .containsSubsequence("dog: 2 cells", "glottal", "do: 1 cell", "set aside")
        .containsOnlyOnce("glottal");
  }

  @Test
  void aLargeClassWithFewLoopsIsChartedInFullAmongMany() {
    new SmallGrammar(folder)
        .types("verb := stage.")
        .entries(
            "dog := word & [ STEM < \"dog\" > ].\ndo := sign & [ STEM < \"do\" >, STAGE verb ].")
        .rules(loops(8, "verb") + SmallGrammar.RE + PLURAL);
    // A twentieth of this is too little for any class.
    Cli charts =
        Cli.runWithin(
            Budgets.USUAL.with(Budget.FAMILY_WORK, 400), new byte[0], "paradigms", folder);
    assertThat(charts.ok()).contains("dog: 4 cells", "do: 1 cell").containsOnlyOnce("set aside");
  }

  @Test
  void theCoreIsTheSameWhateverPairsACommandTakes() {
    SmallGrammar grammar =
        new SmallGrammar(folder).rules("r := %suffix (g gg) (og ox) sign & [ ARGS < sign > ].");
    assertThat(grammar.run("lookup", "dox", "--core", "--pairs=all").ok()).contains("dox\tdog\tr");
  }

  @Test
  void aCoreWithoutTheFormsThatAreAskedForIsNotAdvised() {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .rules(PLURAL + "back := %suffix (* a) word & [ ARGS < [ STAGE done ] > ].");
    assertThat(grammar.run("forms", "--where=[ STAGE done ]").refusal()).doesNotContain("--core");
  }

  @Test
  void aSecondSurveyShowsALoopThatNeedsOneSpelling() {
    new SmallGrammar(folder)
        .words("dog", "fly")
        .rules(
            loops(3, "bare").replace("(* p", "(d dp")
                + "ies := %suffix (y ies) plural.\nre := %prefix (* re)"
                + ON_WORDS);
    Cli report =
        Cli.runWithin(Budgets.USUAL.with(Budget.FAMILY_WORK, 1), new byte[0], "rules", folder);
    assertThat(report.ok())
        .contains("p2 and re each apply three times")
        .containsPattern("\nies +at least 1 +re\n")
        .containsPattern("\nre +at least 1 +re\n");
  }

  @ParameterizedTest
  @CsvSource({"e, 400", "), 1000000"})
  void aClassWhoseCoreHasNoWordIsChartedInFull(String affix, int work) {
    new SmallGrammar(folder)
        .types("verb := stage. open := stage. bare :+ open. done :+ open.")
        .entries("a := word & [ STEM < \"a\" > ].\ndo := sign & [ STEM < \"do\" >, STAGE verb ].")
        .rules(
            loops(8, "verb")
                + "past := %suffix (* d) sign & [ STAGE done, ARGS < [ STAGE verb ] > ].\n"
                + "end := %suffix (* "
                + affix.replace(")", "\\)")
                + ") sign & [ STAGE done, ARGS < [ STAGE open ] > ].");
    Cli charts =
        Cli.runWithin(
            Budgets.USUAL.with(Budget.FAMILY_WORK, work),
            new byte[0],
            "paradigms",
            folder,
            "--where=[ STAGE done ]");
    assertThat(charts.ok()).containsSubsequence("a: 1 cell", "end", "do: 1 cell", "set aside");
  }
}
