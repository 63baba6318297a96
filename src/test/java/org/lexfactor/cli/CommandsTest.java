package org.lexfactor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.Lexfactor;
import org.lexfactor.model.Entry;
import org.lexfactor.testing.Paper;
import org.lexfactor.testing.Tdl;

class CommandsTest {
  private static final Path LIEBEN = Path.of("lexicon-samples/lieben.tdl");

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lieben.tdl", "lieben.xml"})
  void modularizeGivesThePapersResult(String sample) {
    String modular = Cli.run("modularize", Path.of("lexicon-samples", sample)).ok();
    assertThat(Lexfactor.create().parse(modular))
        .map(Tdl::line)
        .containsExactly(Paper.MODULAR_LIEBEN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lieben", "paper", "german"})
  void theSamplesAgreeInBothFormats(String sample) {
    Cli.run("verify", "lexicon-samples/" + sample + ".tdl", "lexicon-samples/" + sample + ".xml")
        .ok();
  }

  @Test
  void eachCommandsHelpHasAnExample() {
    Set<String> commands = Main.commandLine().getSubcommands().keySet();
    assertThat(commands)
        .hasSize(22)
        .allSatisfy(
            name ->
                assertThat(Cli.run(name, "--help").ok())
                    .containsPattern("Example:\\R.*lexfactor " + name));
    assertThat(Cli.run("completion").ok()).contains(commands).contains("--max-readings");
    assertThat(Cli.run("--version").ok()).startsWith("lexfactor ");
  }

  @ParameterizedTest
  @CsvSource({
    "pakc, Did you mean pack",
    "pack --threads 0, from 1 to",
    "pack --to pdf, none of tdl",
    "pack --unfill, --types",
    "pack --by A..B, no path",
    "stats --from html, not read",
    "stats nowhere.tdl, nowhere.tdl: cannot read: no such file",
    "stats src, it is a folder",
    "verify - -, only once",
    "resolve, --types",
    "unify [, <description>:1:2:",
    "stats --encoding klingon, no known encoding"
  })
  void badUsageIsExplained(String args, String message) {
    assertThat(Cli.run((Object[]) args.split(" ")).refusal()).contains(message);
  }

  @Test
  void expandNumbersDistinctReadingsAcrossTheLexeme() {
    assertThat(Tdl.entries(Cli.pipe("x__9 := a | b. y := c. X := b | c.", "expand").ok()))
        .map(entry -> entry.name() + " " + Tdl.line(entry))
        .containsExactly("x__1 a", "x__2 b", "y__1 c", "X__3 c");
  }

  @Test
  void expandGivesEveryRootAType() {
    assertThat(Cli.pipe("x := [ A b ].", "expand").ok()).isEqualTo("x__1 := *top* & [ A b ].\n\n");
  }

  @Test
  void packKeepsALexemeThatLooksNumbered() {
    assertThat(Tdl.entries(Cli.pipe("x__1__1 := a. x__1__2 := b. x := c.", "pack").ok()))
        .map(Entry::lexeme)
        .containsExactly("x__1", "x");
  }

  @Test
  void expandCountsBeforeItWrites() {
    String small = "x := a.\n".repeat(20_000);
    Cli result = Cli.pipe(small + "y := [ A a | b, B a | b ].", "expand", "--max-readings", 3);
    assertThat(result.refusal())
        .contains("<stdin>:20001:1: y has up to 4 readings", "--max-readings");
    assertThat(result.out()).isEmpty();
    assertThat(
            Tdl.entries(
                Cli.pipe("y := [ A #1 & (a | b), B #1 & (a | b) ].", "expand", "--max-readings", 3)
                    .ok()))
        .hasSize(2);
  }

  @Test
  void aLostReadingIsWarnedOf() {
    assertThat(Cli.pipe("x := [ A.B a & %d( a, b ) ].", "expand").err())
        .contains(
            "<stdin>:1:1: warning: x loses a reading: a and b do not unify at A.B", "--types");
    Cli strings = Cli.pipe("x := [ A \"1\" & \"2\" ].", "expand");
    assertThat(strings.ok()).isEmpty();
    assertThat(strings.err()).contains("x has no reading: \"1\" and \"2\" do not unify at A");
  }

  @ParameterizedTest
  @ValueSource(strings = {"convert", "expand", "pack"})
  void aStringKeepsItsFeatures(String command) {
    assertThat(Tdl.line(Tdl.entry(Cli.pipe("x := [ A \"a\" & [ B c ] ].", command).ok())))
        .endsWith("[ A \"a\" & [ B c ] ]");
  }

  @Test
  void verifyShowsAReadingThatDiffers() throws IOException {
    String changed = Cli.run("expand", LIEBEN).ok().replaceFirst("VFORM fin", "VFORM inf");
    Cli result = Cli.run("verify", LIEBEN, file("changed.tdl", changed));
    assertThat(result.exitCode()).isOne();
    assertThat(result.out()).contains("; only in " + folder.resolve("changed.tdl"), "VFORM inf");
    assertThat(Cli.pipe("y := a.", "verify", "-", file("x.tdl", "x := a.")).exitCode()).isOne();
    assertThat(Cli.pipe("X := A.", "verify", "-", folder.resolve("x.tdl")).exitCode()).isZero();
  }

  @Test
  void packGroupsByAPathAndLeavesTheRestApart() {
    String input =
        "a := [ Cat n, F x ]. b := [ F y ]. c := [ CAT n, F y, G z ]. d := [ CAT \"s\" ].";
    assertThat(Tdl.entries(Cli.pipe(input, "pack", "--by", "cat", "--drop", "g").ok()))
        .map(entry -> entry.name() + " " + Tdl.line(entry))
        .containsExactly("n [ Cat n, F %d1( x, y ) ]", "b [ F y ]", "s [ Cat \"s\" ]");
    assertThat(Cli.pipe(input, "pack", "--by", "no", "--drop", "none", "--entry", "z*").err())
        .contains(
            "no reading has a type or string at no",
            "no reading has the path none",
            "no entry matches z*");
  }

  @Test
  void includesAndAddendaAreKeptOrRefused() {
    String input = ":include \"more\".\n\nx := a.\n\nx :+ [ F b ].\n\n";
    assertThat(Cli.pipe(input, "pack").ok()).isEqualTo(input);
    assertThat(Cli.pipe(input, "convert", "--to", "tei").refusal())
        .contains("<stdin>:1:1: only TDL can hold an :include");
  }

  @Test
  void xmlNamesMatchWithoutCaseWhereThatIsUnambiguous() {
    String xml =
        "<r><fs n='Sie'><f name='Num'><symbol value='Pl'/></f></fs><fs n='sie'><f name='Num'><symbol value='Sg'/></f></fs></r>";
    assertThat(Cli.pipe(xml, "convert", "--entry", "sie", "--to", "tdl").ok())
        .isEqualTo("sie := [ Num Sg ].\n\n");
    assertThat(Cli.pipe(xml, "unify", "[ NUM pl ]", "--to", "tdl").ok())
        .isEqualTo("Sie := [ Num Pl ].\n\n");
    assertThat(Cli.pipe(xml, "convert", "--to", "tdl").refusal())
        .contains("cannot tell the entries");
  }

  @Test
  void aDescriptionTakesTheSpellingOfTheWholeFile() {
    String xml =
        "<r><fs n='a'><f name='Case'><symbol value='M'/></f></fs><fs n='b'><f name='Case'><symbol value='m'/></f></fs><fs n='c'/></r>";
    assertThat(Cli.pipe(xml, "unify", "[ CASE m ]", "--to", "tdl").ok())
        .isEqualTo("b := [ Case m ].\n\nc := [ Case m ].\n\n");
  }

  @Test
  void teiGetsOneSpellingOfEachTdlName() throws IOException {
    Path tdl = file("s.tdl", "x := [ A Sg ]. X := [ a sg ].");
    String xml = Cli.run("convert", tdl, "--to", "tei").ok();
    assertThat(Cli.pipe(xml, "expand", "--to", "tdl").ok())
        .isEqualTo("x__1 := *top* & [ A Sg ].\n\n");
  }

  @Test
  void selectingAnEntryKeepsWhatItNeeds() {
    String needed = "%(letter-set (!a b))\n\nb := t.\n\nb :+ u.\n\n";
    assertThat(Cli.pipe(needed + "c := t. c :+ u.", "convert", "--entry", "b").ok())
        .isEqualTo(needed);
  }

  @Test
  void packKeepsEveryDocstring() {
    assertThat(
            Tdl.entry(Cli.pipe("x := \"\"\"one\"\"\" a | b. x := \"\"\"two\"\"\" c.", "pack").ok())
                .documentation())
        .isEqualTo("one\ntwo");
  }

  @Test
  void surprisesAreNamed() {
    assertThat(Cli.pipe("<fs xmlns='urn:other'/>", "pack").err()).contains("warning: no entries");
    assertThat(
            Cli.pipe(
                    "a := [ K_x002E_ \"Sie\" ]. b := [ K_x002E_ \"sie\" ].",
                    "pack",
                    "--by",
                    "K_x002E_")
                .err())
        .contains("two entries are named sie");
    assertThat(Cli.pipe(Cli.run("convert", LIEBEN, "--to", "ale").ok(), "stats").refusal())
        .contains("lex");
  }

  @Test
  void unifyAnswersNoIfNothingIsLeft() {
    Cli result = Cli.run("unify", "[ PHON \"liebt\", VFORM bse ]", LIEBEN);
    assertThat(result.exitCode()).isOne();
    assertThat(result.out()).isEmpty();
  }

  @Test
  void statsWritesJson() {
    assertThat(JsonParser.parseString(Cli.run("stats", "--json", LIEBEN).ok()))
        .isEqualTo(
            JsonParser.parseString(
                "{entries: [{name: lieben, groups: 1, cases: 4, size: 40, combinations: 4}], total: {groups: 1, cases: 4, size: 40, combinations: 4}}"));
  }

  @Test
  void explainFindsAGapBehindTheSpelling() {
    String entry =
        "x := [ PHON %d( \"1\", \"2\", \"3\" ), NUM %d( sg, sg, pl ), CASE %d( nom, gen, nom ) ].";
    assertThat(Cli.pipe(entry, "explain").ok())
        .contains(
            "NUM against the rest: 2 × 3 = 6, not 3",
            "missing: 1 combination\n    NUM pl, CASE gen\n");
  }

  @Test
  void theOutputsNameGivesItsFormatAndZipsIt() throws IOException {
    Path zipped = folder.resolve("out.xml.gz");
    Cli.run("convert", LIEBEN, "-o", zipped).ok();
    try (InputStream in = new GZIPInputStream(Files.newInputStream(zipped))) {
      assertThat(new String(in.readAllBytes(), UTF_8)).contains("<vAlt n=\"d\">");
    }
    assertThat(Cli.run("verify", LIEBEN, zipped, "-q").err()).isEmpty();
  }

  @Test
  void progressIsShownOnATerminal() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console terminal =
        new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, "2", null);
    assertThat(
            Main.run(
                new String[] {"pack", LIEBEN.toString(), "-o", folder.resolve("x").toString()},
                terminal))
        .isZero();
    assertThat(err.toString(UTF_8)).contains("\rpacking 100%");
  }
}
