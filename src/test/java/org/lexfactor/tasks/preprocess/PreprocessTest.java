package org.lexfactor.tasks.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.RandomGrammar;
import org.lexfactor.testing.Scratch;
import org.lexfactor.testing.SmallGrammar;
import org.lexfactor.testing.SmallScript;

/** What becomes of a grammar's definitions. */
class PreprocessTest {
  static final String CASES =
      """
      case := *top*.
      nom+acc := case.
      nom := nom+acc.
      acc := nom+acc.
      dat := case.
      gen := case.
      number := *top*.
      sg := number.
      pl := number.
      noun := word & [ CASE case, NUM number ].
      """;

  @TempDir Path folder;
  private SmallGrammar grammar;

  @BeforeEach
  void write() {
    grammar = new SmallGrammar(folder.resolve("in")).types(CASES);
  }

  private Cli preprocess(Object... options) {
    return grammar.run(
        "preprocess",
        Stream.concat(Stream.of("-o", folder.resolve("out")), Stream.of(options)).toArray());
  }

  private String copy(String file, Object... options) throws IOException {
    preprocess(options).ok();
    return Files.readString(folder.resolve("out").resolve(file)).replaceAll("\\s+", " ").strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          [ CASE nom | acc ]; x := noun & [ CASE nom+acc ].
          [ CASE nom | acc | dat | gen, NUM sg | pl ]; x := noun & [ CASE case, NUM number ].
          [ CASE nom | dat | acc ]; x__1 := noun & [ CASE nom+acc ]. x__2 := noun & [ CASE dat ].
          ( [ CASE nom, NUM sg ] | [ NUM sg ] ); x := noun & [ NUM sg ].
          ( [ CASE nom ] | [ CASE acc, NUM sg | pl ] ); x := noun & [ CASE nom+acc ].
          [ CASE nom+acc, CASE nom | dat ]; x := noun & [ CASE nom+acc & nom ].
          [ STEM < "a" > | list ]; x__1 := noun & [ STEM < "a" > ]. x__2 := noun & [ STEM list ].
          [ ARGS < #1 & ( sg | pl ) >, NUM #1, CASE #2 ]; x := noun & [ ARGS < #1 & number >, NUM #1, CASE *top* ].
          """)
  void foldsAnEntry(String body, String expected) throws IOException {
    grammar.entries("x := noun & " + body + ".");
    assertThat(copy("lexicon.tdl")).isEqualTo(expected);
  }

  @Test
  void foldsIndependentGroupsWithoutListingTheirReadings() throws IOException {
    List<String> features = IntStream.range(0, 40).mapToObj(i -> "F" + i).toList();
    grammar
        .types(CASES + "wide := noun & [ " + String.join(" case, ", features) + " case ].")
        .entries("x := wide & [ " + String.join(" dat | gen, ", features) + " nom | acc ].");
    assertThat(preprocess().refusal()).contains("x has up to 549,755,813,888 readings");
    assertThat(copy("lexicon.tdl", "--new-types"))
        .startsWith("x := wide & [ F0 dat+gen,")
        .endsWith("F39 nom+acc ].");
  }

  @Test
  void noTypeStandsForOneThatSaysMoreOrForAString() throws IOException {
    grammar
        .types(CASES + "old-pl := pl & [ OLD case ].\nyes := string.\nno := string.")
        .entries("x := noun & [ NUM sg | pl ].\ny := noun & [ STEM < yes | no > ].");
    assertThat(copy("lexicon.tdl")).contains("x__2 :=", "y__2 :=");
  }

  @Test
  void noTypeStandsForAPredicate() throws IOException {
    grammar
        .types(
            CASES
                + "pred := *top*. bank := pred. bank1 := bank. bank2 := bank. meant := noun & [ PRED pred ].")
        .entries("x := meant & [ PRED bank1 | bank2 ].\ny := meant & [ PRED bank | bank1 ].");
    assertThat(copy("lexicon.tdl", "--new-types")).contains("x__2 :=", "y__2 :=");
    grammar.file("types.tdl", grammar.text("types.tdl").replace("PRED pred", "PRED *top*"));
    assertThat(copy("lexicon.tdl", "--new-types")).contains("x__2 :=", "y__2 :=");
  }

  @Test
  void aDisjunctionMayFollowAnAffix() throws IOException {
    grammar
        .types("a := plural. b := plural.")
        .rules("pl := %suffix (* s) (| x)\n( a\n| b ) & [ STEM list ].");
    assertThat(copy("rules.tdl")).isEqualTo("pl := %suffix (* s) (| x) plural & [ STEM list ].");
  }

  @Test
  void warnsOfADisjunctionThatNoInstanceInherits() {
    grammar
        .types(CASES + "either := noun & [ CASE dat | gen ].\nbelow := either.")
        .settings("parse-node-labels := \"../labels.tdl\".")
        .file("labels.tdl", "np := below.");
    assertThat(grammar.run("forms").err())
        .contains("types.tdl:21:1: warning: the disjunction of either has no effect");
    grammar.entries("x := either.");
    assertThat(preprocess().err())
        .containsOnlyOnce("warning")
        .contains("labels.tdl:1:1: warning: np is not among");
  }

  @Test
  void findsThePartitionThatTheLargestTypeWouldSpoil() throws IOException {
    grammar
        .types(
            CASES
                + "x := *top*. abc := x. def := x. abde := x.\n"
                + "a := abc & abde. b := abc & abde. c := abc. d := def & abde. e := def & abde. f := def. g := x.")
        .entries("y := noun & [ ARGS < a | b | c | d | e | f > ].");
    assertThat(copy("lexicon.tdl"))
        .isEqualTo("y__1 := noun & [ ARGS < abc > ]. y__2 := noun & [ ARGS < def > ].");
  }

  @Test
  void makesATypeOnlyWhereItSavesAnEntryAndTakesNoNameThatIsInUse() throws IOException {
    grammar
        .types(CASES + "dat+gen := *top*.")
        .entries(
            """
            x := noun & [ CASE %d( gen, dat, nom, acc ), NUM %d( sg, sg, pl, pl ) ].
            x__1 := noun.
            y := noun & [ CASE %d( nom, dat, nom ), NUM %d( sg, sg, pl ) ].
            """);
    assertThat(preprocess().err()).endsWith("2 instances became 5; --new-types would save 1\n");
    assertThat(copy("lexicon.tdl", "--new-types"))
        .startsWith(
            "x__2 := noun & [ CASE dat+gen-1, NUM sg ]. x__3 := noun & [ CASE nom+acc, NUM pl ]. x__1 := noun.");
    assertThat(copy("types.tdl", "--new-types"))
        .endsWith("disjunction. dat+gen-1 := case. dat :+ dat+gen-1. gen :+ dat+gen-1.");
    assertThat(copy("lexicon.tdl", "--no-fold").split(":=")).hasSize(1 + 4 + 1 + 3);
    assertThat(preprocess("--no-fold", "--new-types").refusal()).contains("cannot go with");
  }

  @Test
  void forTheLkbNoMemberOfANewTypeKeepsARedundantSupertype() throws IOException {
    grammar.entries("x := noun & [ CASE dat | gen ].");
    new SmallScript(grammar).run("preprocess", "--new-types", "-o", folder.resolve("out")).ok();
    assertThat(folder.resolve("out/types.tdl"))
        .content()
        .contains("\ndat := dat+gen.\ngen := dat+gen.\n", "\ndat+gen := case.\n")
        .doesNotContain(":+");
  }

  @Test
  void anInstanceInheritsTheDisjunctionsOfItsTypes() throws IOException {
    grammar
        .types(
            CASES
                + """
                marked := word.
                oblique := noun & marked & [ CASE #case, ARGS < #case & dat | #case & gen > ].
                below := oblique.
                below :+ [ NUM sg | pl ].
                """)
        .entries(
            """
            x := below & [ STEM < "x" >, CASE dat ].
            y := ( noun | word ) & ( marked | plural ) & [ STEM < "y" > ].
            """)
        .rules("");
    assertThat(grammar.run("forms", "--show=CASE", "--show=NUM").ok().lines().skip(1))
        .containsExactly(
            "x\tx\t\tdat\tsg",
            "x\tx\t\tdat\tpl",
            "y\ty\t\tdat\tnumber",
            "y\ty\t\tgen\tnumber",
            "y\ty\t\t\t");
    assertThat(copy("lexicon.tdl"))
        .startsWith(
            "x := below & [ STEM < \"x\" >, CASE dat & #case, ARGS.FIRST #case & dat, NUM number ].");
    assertThat(copy("types.tdl"))
        .endsWith(
            "oblique := noun & marked & [ CASE *top*, ARGS < *top* > ]. below := oblique. below :+ [ NUM *top* ].");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          pl := plural & [ ARGS < either > ].; rules.tdl:1:1: pl: the value at ARGS.FIRST is of the type either
          pl := plural & [ ARGS < word | below > ].; rules.tdl:1:1: pl: the value at ARGS.FIRST is of the type either
          pl := plural & [ ARGS < [ OWN sg ] > ].; rules.tdl:1:1: pl: the value at ARGS.FIRST is of the type either
          """)
  void aTypeWithADisjunctionIsNoValue(String rule, String refusal) {
    grammar
        .types(CASES + "either := noun & [ OWN number, CASE dat | gen ].\nbelow := either.")
        .rules(rule);
    assertThat(grammar.run("forms").refusal()).contains(refusal, "types.tdl:21:1");
  }

  @Test
  void aFaultInAPhraseRuleIsRefusedOnlyWhereADisjunctionMayBeLeft() throws IOException {
    grammar.phrases("p := sign & [ STAGE /l bare ]. ; a | b");
    assertThat(copy("phrases.tdl")).startsWith("p := sign & [ STAGE /l bare ].");
    grammar.phrases("p := sign & [ STAGE %d( bare, done ), STEM %d( null ) ].");
    assertThat(preprocess().refusal()).contains("phrases.tdl:1:");
    grammar
        .phrases("p := either & [ STAGE /l bare ].")
        .types(CASES + "either := sign & [ STEM null | cons ].");
    assertThat(preprocess().refusal()).contains("default value");
  }

  @Test
  void rewritesATypeWithAnOldStatusAndWhatFollowsAStrayStatement() throws IOException {
    grammar
        .types(CASES + "either := noun & [ CASE dat | gen ], status: lex-entry.")
        .entries("stray.\nx := either.");
    assertThat(copy("lexicon.tdl", "--new-types"))
        .isEqualTo("stray. x := either & [ CASE dat+gen ].");
    assertThat(copy("types.tdl")).endsWith("either := noun & [ CASE *top* ].");
  }

  @Test
  void refusesASlipInATypeAtTheType() {
    grammar.types(CASES + "either := noun & [ CASE dat | gne ].");
    assertThat(grammar.run("forms").refusal()).contains("types.tdl:21:1", "gne");
    grammar.types(CASES + "c( $s ) := [ STEM < $s > ].\nt := noun & @c( \"t\" ).");
    assertThat(grammar.run("forms").refusal())
        .contains("types.tdl:22:1: t: only an instance can use a class");
  }

  @Test
  void writesClassesOutAndKeepsSymbolsNamesAndDocstrings() throws IOException {
    grammar.entries(
        """
        c( $s ) := noun & [ STEM < $s + "o" >, ARGS < 'key > ].
        dative() := [ CASE dat ].
        New_x0020_York := @c( "y" ) & @dative() & [ NUM sg ] \"""A city.\""".
        o'clock := noun & [ STEM < "o" + "c" >, CASE dat | gen ].
        smile() := noun.
        """);
    assertThat(preprocess().err()).contains("lexicon.tdl:5:1: warning: this is read as a class");
    assertThat(copy("lexicon.tdl"))
        .isEqualTo(
            "New_x0020_York := noun & [ STEM < \"yo\" >, ARGS < 'key >, CASE dat, NUM sg ] \"\"\"A city.\"\"\"."
                + " o'clock__1 := noun & [ STEM < \"oc\" >, CASE dat ]."
                + " o'clock__2 := noun & [ STEM < \"oc\" >, CASE gen ].");
  }

  @Test
  void addendaGoIntoTheCopiesAndWhatWasReplacedStaysGone() throws IOException {
    grammar.entries(
        """
        x := noun & [ STEM < "old" > ].
        x := noun & [ CASE dat | gen | nom ].
        x :+ [ NUM sg ] & ( [ CASE dat ] | [ CASE gen ] ).
        y := noun & [ CASE dat | gen ].
        y := noun.
        z := noun & [ CASE dat, CASE nom | gen ].
        """);
    assertThat(preprocess().err()).contains("z does not unify with its own type, and is left out");
    assertThat(copy("lexicon.tdl"))
        .isEqualTo(
            "x__1 := noun & [ CASE dat, NUM sg ]. x__2 := noun & [ CASE gen, NUM sg ]. y := noun.");
    grammar.rules("pl := plural & [ STAGE bare | sg ].");
    assertThat(preprocess().refusal())
        .contains("rules.tdl:1:1: the constraint of pl cannot be met");
  }

  @Test
  void expandFoldsOneFileAndWarnsOfAnAddendumThatItLeavesBehind() throws IOException {
    Path lexicon =
        Files.writeString(
            folder.resolve("x.tdl"),
            "x := noun & [ CASE nom | acc | dat ].\nx :+ [ NUM sg ].\nnoun :+ [ ].");
    Cli folded = Cli.run("expand", lexicon, "--types", grammar.folder(), "--unfill", "--fold");
    assertThat(folded.ok()).startsWith("x__1 := noun & [ CASE nom+acc ].".replace("noun", "*top*"));
    assertThat(folded.err())
        .containsOnlyOnce("warning")
        .contains("x.tdl:2:1", "preprocess", "--new-types would save 1");
    Path types = folder.resolve("new.tdl");
    assertThat(Cli.run("expand", lexicon, "--types", grammar.folder(), "--new-types", types).ok())
        .contains("CASE dat+nom+acc")
        .doesNotContain("x__2");
    assertThat(types)
        .content()
        .endsWith("dat+nom+acc := case.\ndat :+ dat+nom+acc.\nnom+acc :+ dat+nom+acc.\n");
    assertThat(Cli.run("expand", lexicon, "--fold").refusal()).contains("--types");
    assertThat(Cli.run("expand", lexicon, "--types", grammar.folder(), "--new-types", types).ok())
        .contains("x__1");
    Files.writeString(types, "mine := case.", StandardOpenOption.APPEND);
    assertThat(
            Cli.run("expand", lexicon, "--types", grammar.folder(), "--new-types", types).refusal())
        .contains("would be lost");
  }

  @Property(tries = 150, seed = "5")
  void aRandomGrammarGivesTheSameSpellingsAsItsCopy(@ForAll long seed) throws IOException {
    try (Scratch scratch = Scratch.create()) {
      SmallGrammar source = RandomGrammar.wild(seed).writeTo(scratch.path().resolve("in"));
      Path copy = scratch.path().resolve("out");
      source.run("preprocess", "--new-types", "-o", copy).ok();
      assertThat(spellings(copy)).isEqualTo(spellings(source.folder()));
    }
  }

  /** Returns each distinct spelling, with its entry and chain by their names in the source. */
  static Set<String> spellings(Path grammar) {
    return Cli.run("forms", grammar, "--max-rules=3", "--pairs=all")
        .out()
        .lines()
        .map(row -> row.replaceAll("__\\d+", ""))
        .collect(Collectors.toSet());
  }
}
