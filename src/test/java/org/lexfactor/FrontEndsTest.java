package org.lexfactor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.format.paradigm.Charted;
import org.lexfactor.format.paradigm.ChartedGrammar;
import org.lexfactor.format.paradigm.JsonChart;
import org.lexfactor.format.table.TableFormat;
import org.lexfactor.model.CheckReport;
import org.lexfactor.model.Folding;
import org.lexfactor.model.FormFormat;
import org.lexfactor.model.Format;
import org.lexfactor.tasks.check.CheckTables;
import org.lexfactor.testing.SmallGrammar;

/** The library gives the same result as each command. */
class FrontEndsTest extends LexiconFrontEnds {
  private static final Path ENGLISH = Path.of("lexicon-samples/english");

  /** Completion is for a shell, and has no result to compare. */
  static Stream<String> commands() {
    return Cli.commands().stream().filter(name -> !name.equals("completion"));
  }

  /** A new command fails here until it has a method of its name. */
  @ParameterizedTest
  @MethodSource("commands")
  void agreeOn(String command) throws Throwable {
    String method = SourceVersion.isKeyword(command) ? command + "ing" : command;
    MethodHandles.lookup().bind(this, method, MethodType.methodType(void.class)).invoke();
  }

  /** Compares rows with those that a command writes below its header. */
  private static void assertRows(Stream<List<Object>> rows, Object... command) {
    assertThat(rows.map(Joiner.on('\t')::join))
        .isNotEmpty()
        .isEqualTo(Cli.run(command).out().lines().skip(1).toList());
  }

  private static List<Object> row(Grammar.WordForm form) {
    return List.of(form.form(), form.entry(), String.join(" ", form.rules()), form.values().get(0));
  }

  private static List<Object> row(IndexedLexicon.Row row) {
    return List.of(row.form(), row.entry(), row.tag(), row.values().get(0));
  }

  void forms() {
    assertRows(
        LIBRARY.grammar(GERMAN).forms("CASE").map(FrontEndsTest::row),
        "forms",
        GERMAN,
        "--show=CASE");
    assertRows(
        LIBRARY
            .grammar(GERMAN)
            .withStems("k*")
            .having("CASE", "dat")
            .forms("NUM")
            .map(FrontEndsTest::row),
        "forms",
        GERMAN,
        "--stem=k*",
        "--has=CASE=dat",
        "--show=NUM");
    assertRows(
        LIBRARY.grammar(ENGLISH).core().forms("HEAD").map(FrontEndsTest::row),
        "forms",
        ENGLISH,
        "--core",
        "--show=HEAD");
    IndexedLexicon table = LIBRARY.lexicon(TABLE);
    assertRows(
        table
            .withStems("k*")
            .having("CASE", "nom")
            .where("[ NUMBER pl ]")
            .forms("POS")
            .map(FrontEndsTest::row),
        "forms",
        TABLE,
        "--stem=k*",
        "--has=CASE=nom",
        "--where=[ NUMBER pl ]",
        "--show=POS");
    assertRows(
        table.sample(3, 7, "POS").stream().map(FrontEndsTest::row),
        "forms",
        TABLE,
        "--sample=3",
        "--seed=7",
        "--show=POS");
    assertRows(
        table.withEntries("ev").count().stream()
            .map(one -> List.of(one.entry(), one.forms().orElseThrow())),
        "forms",
        TABLE,
        "--entry=ev",
        "--count");
    Path file = folder.resolve("written");
    for (FormFormat format : FormFormat.values()) {
      table.write(format, file);
      assertThat(file).hasBinaryContent(Cli.run("forms", TABLE, "--to", format).bytes());
      LIBRARY.grammar(GERMAN).write(format, file, "CASE");
      assertThat(file)
          .hasBinaryContent(Cli.run("forms", GERMAN, "--to", format, "--show=CASE").bytes());
    }
  }

  void lookup() {
    assertRows(
        LIBRARY.grammar(GERMAN).lookup("Kindern", "CASE").stream().map(FrontEndsTest::row),
        "lookup",
        GERMAN,
        "Kindern",
        "--show=CASE");
    assertRows(
        LIBRARY.lexicon(TABLE).lookup("Evler", "CASE").stream().map(FrontEndsTest::row),
        "lookup",
        TABLE,
        "Evler",
        "--show=CASE");
    assertWrites(
        LIBRARY, LIBRARY.lexicon(TABLE).readings("ev"), "lookup", TABLE, "ev", "--readings");
    Lexfactor typed = LIBRARY.withTypes(GERMAN).unfilling();
    assertWrites(
        typed,
        typed.grammar(GERMAN).readings("Frauen"),
        "lookup",
        GERMAN,
        "Frauen",
        "--readings",
        "--unfill");
    assertRows(
        LIBRARY.grammar(GERMAN).tryRule("*plural", "Kinder").stream()
            .map(
                one ->
                    List.of(
                        one.input().form(),
                        one.input().entry(),
                        String.join(" ", one.input().rules()),
                        one.rule(),
                        one.output(),
                        one.failure())),
        "lookup",
        GERMAN,
        "Kinder",
        "--try=*plural");
  }

  void paradigms() {
    for (Path grammar : List.of(Path.of("lexicon-samples/turkish"), ENGLISH)) {
      Charts charts = LIBRARY.grammar(grammar).charts();
      assertThat(JsonChart.of(asDrawn(charts)))
          .contains("\"cells\"")
          .isEqualTo(Cli.run("paradigms", grammar, "--to=json").ok());
      assertThat(LIBRARY.grammar(grammar).paradigms())
          .isEqualTo(Lists.transform(charts.classes(), Charts.Chart::paradigm));
    }
    assertThat(JsonChart.ofClasses(LIBRARY.lexicon(TABLE).withStems("k*").paradigms("CASE")))
        .contains("kitap")
        .isEqualTo(Cli.run("paradigms", TABLE, "--stem=k*", "--show=CASE", "--to=json").ok());
  }

  private static ChartedGrammar asDrawn(Charts charts) {
    return new ChartedGrammar(
        Lists.transform(
            charts.classes(),
            one ->
                new Charted(
                    one.paradigm(),
                    "",
                    List.of(),
                    Map.of(),
                    new Charted.SetAside(one.setAside(), List.of()))),
        Maps.toMap(charts.leftOut(), entry -> ChartedGrammar.Reason.NO_FORM));
  }

  void audit() {
    Path latin = Path.of("lexicon-samples/data/latin.unimorph");
    List<CheckReport.Problem> problems = LIBRARY.lexicon(latin).withEntries("*r*", "s*").audit();
    assertThat(problems).hasSize(2);
    assertThat(
            TableFormat.TSV.writer("", CheckTables.PROBLEMS).whole(CheckTables.problems(problems)))
        .isEqualTo(Cli.run("audit", latin, "--entry=*r*", "--entry=s*").out());
  }

  void check() throws IOException {
    Charset koi8 = Charset.forName("KOI8-R");
    Path grammar = folder.resolve("grammar");
    new SmallGrammar(grammar);
    Files.writeString(grammar.resolve("lexicon.tdl"), "cat := word & [ STEM < \"кот\" > ].", koi8);
    Path data = Files.writeString(folder.resolve("words.txt"), "котs\nкит\n*кот\n", koi8);
    assertRows(
        rows(LIBRARY.withEncoding(koi8).grammar(grammar).check(data)),
        "check",
        grammar,
        data,
        "--encoding=koi8-r");
    Path treebank = Path.of("lexicon-samples/data/turkish.conllu");
    Path text = Files.writeString(folder.resolve("text"), "evler gelmez\n");
    assertRows(rows(LIBRARY.lexicon(TABLE).check(treebank, text)), "check", TABLE, treebank, text);
  }

  private static Stream<List<Object>> rows(CheckReport report) {
    return report.problems().stream()
        .map(
            one ->
                List.of(
                    one.kind(),
                    one.form(),
                    one.lemma(),
                    one.tag(),
                    one.count(),
                    one.place(),
                    one.detail()));
  }

  void rules() {
    Survey survey = LIBRARY.grammar(GERMAN).survey();
    String json = Cli.run("rules", GERMAN, "--json").ok();
    assertThat(survey.report().outputs())
        .hasSize(7)
        .allSatisfy(
            (rule, count) ->
                assertThat(json).contains("\"" + rule + "\",\"outputs\":" + count + ","));
    assertThat(survey.findings())
        .hasSize(1)
        .allSatisfy(
            found ->
                assertThat(json)
                    .contains(found.fault().message(), found.fault().example(), found.advice()));
    assertThat(LIBRARY.grammar(ENGLISH).outsideCore())
        .hasSize(10)
        .allSatisfy(
            (rule, reason) ->
                assertThat(Cli.run("rules", ENGLISH).ok()).contains(rule + ", since " + reason));
  }

  void diff() {
    Path table = GERMAN.resolve("right-forms.csv");
    assertRows(rows(LIBRARY.grammar(GERMAN).diffFrom(table)), "diff", table, GERMAN);
    IndexedLexicon nouns = LIBRARY.lexicon(TABLE);
    Path analyses = Path.of("lexicon-samples/data/turkish.analyses");
    assertRows(rows(nouns.diff(LIBRARY.lexicon(analyses))), "diff", TABLE, analyses);
    assertRows(rows(nouns.diff(LIBRARY.grammar(GERMAN))), "diff", TABLE, GERMAN);
    assertRows(rows(LIBRARY.grammar(GERMAN).diff(nouns)), "diff", GERMAN, TABLE);
    assertRows(rows(nouns.diffFrom(table)), "diff", table, TABLE);
  }

  private static Stream<List<Object>> rows(List<Grammar.Change> changes) {
    return changes.stream()
        .map(
            one ->
                List.of(
                    one.kind(),
                    one.form(),
                    one.entry(),
                    String.join(" ", one.rules()),
                    one.detail()));
  }

  void compile() {
    assertCompiles(
        LIBRARY.flat().dropping("HEAD.CASE").unfilling(), "--flat", "--drop=HEAD.CASE", "--unfill");
    assertCompiles(
        LIBRARY.keeping("PHON").keeping("CASE").withClasses(),
        "--keep=PHON",
        "--keep=CASE",
        "--classes");
    assertWrites(
        LIBRARY.withTypes(GERMAN),
        LIBRARY.keeping("CASE").grammar(GERMAN).compile().toList(),
        "compile",
        GERMAN,
        "--keep=CASE");
  }

  private void assertCompiles(Lexfactor library, Object... options) {
    Path file = folder.resolve("compiled.tdl");
    library.grammar(GERMAN).compile(Format.TDL, file);
    assertThat(file)
        .content(UTF_8)
        .isEqualTo(
            Cli.run(Stream.concat(Stream.of("compile", GERMAN), Stream.of(options)).toArray()).ok())
        .isNotEqualTo(Cli.run("compile", GERMAN).ok());
  }

  void preprocess() {
    assertThat(LIBRARY.preprocess(SYNCRETISM, folder.resolve("library"), Folding.NEW_TYPES))
        .containsEntry("die", List.of("die__1", "die__2"))
        .containsEntry("das", List.of("das"))
        .doesNotContainKey("hund");
    Cli.run("preprocess", SYNCRETISM, "--new-types", "-o", folder.resolve("command")).ok();
    assertSameFolders("lexicon.tdl");
  }

  void export() {
    LIBRARY.grammar(GERMAN).export(folder.resolve("library"));
    Cli.run("export", GERMAN, "-o", folder.resolve("command")).ok();
    assertSameFolders("full-forms.tdl");
    LIBRARY.withClasses().grammar(SYNCRETISM).export(folder.resolve("library"));
    Cli.run("export", SYNCRETISM, "--classes", "-o", folder.resolve("command")).ok();
    assertSameFolders("classes.tdl");
  }

  /** The manifest has a digest of each file. */
  private void assertSameFolders(String oneFile) {
    assertThat(folder.resolve("library/.lexfactor-export"))
        .hasSameBinaryContentAs(folder.resolve("command/.lexfactor-export"))
        .content()
        .contains(oneFile);
  }
}
