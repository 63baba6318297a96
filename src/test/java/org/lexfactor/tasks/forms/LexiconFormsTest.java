package org.lexfactor.tasks.forms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.IndexedLexicon;
import org.lexfactor.Lexfactor;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.Shell;
import org.lexfactor.testing.SmallGrammar;

/** The questions that a grammar answers, asked of a lexicon. */
class LexiconFormsTest {
  private static final Path GERMAN = Path.of("lexicon-samples/german");
  private static final String NOUNS =
      """
      dog\tdog\tN;SG
      dog\tdogs\tN;PL
      cat\tcat\tN;SG
      cat\tcats\tN;PL
      hen\then\tN;SG
      hen\thens\tN;PL
      ox\tox\tN;SG
      ox\toxes\tN;PL
      hot dog\thot dog\tN;SG
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path packed(String table) throws IOException {
    return file("packed.tdl", Cli.pipe(table, "pack", "--classes").ok());
  }

  private static List<String> rows(Cli run) {
    assertThat(run.exitCode()).as(run.err()).isLessThan(2);
    return run.out().lines().skip(1).map(line -> line.replace('\t', '|')).toList();
  }

  @Test
  void alternativesComeBackAsRowsAndPrefixTagsInTheirPlace() throws IOException {
    assertThat(Cli.run("forms", packed("a\tb\tN;NOM/ACC;SG\n"), "--to=unimorph").ok())
        .isEqualTo("a\tb\tN;NOM;SG\na\tb\tN;ACC;SG\n");
    String analyses = "undogs\tNeg+dog+N+Pl\ndog\tdog+N+Sg\n";
    assertThat(Cli.run("forms", packed(analyses), "--to=analyses").ok()).isEqualTo(analyses);
    assertThat(Cli.run("forms", packed(analyses), "--to=unimorph").ok())
        .isEqualTo("dog\tundogs\tNeg;N;Pl\ndog\tdog\tN;Sg\n");
  }

  @Test
  void aPackingWithoutNotesHasItsValuesInCapitals() throws IOException {
    Path old =
        file(
            "old.tdl",
            "a := [ FORM \"as\", T3 pl, T1 n, T2 acc ]. b := [ FORM \"bs\", POS n, CASE dat, T2 x ].");
    assertThat(rows(Cli.run("forms", old))).containsExactly("as|a|N+ACC+PL", "bs|b|N;X;DAT");
  }

  @Test
  void aMasterCopyTakesMoreRowsAndKeepsItsNotes() throws IOException {
    Path master = packed("dog\tdogs\tN;Pl\n");
    Cli more =
        Cli.run("pack", master, file("more", "cat\tcats\tPl;N\ncat\tcat\tN;Sg\n"), "-o", master);
    assertThat(more.err()).contains("Pl;N is spelled N;Pl in an earlier table");
    String converted =
        Cli.pipe(Cli.run("convert", master, "--to=tei").ok(), "expand", "--to=tdl").ok();
    assertThat(rows(Cli.pipe(converted, "forms", "-")))
        .containsExactly("dogs|dog|N;Pl", "cats|cat|N;Pl", "cat|cat|N;Sg");
    assertThat(Cli.pipe("a := [ FORM \"a\" ].\n; @lexfactor tag\n", "forms", "-").refusal())
        .startsWith("<stdin>:2:1: this comment");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tdl", "tei"})
  void rowsThatAreAddedToAMasterCopyGoToTheirOwnLemmas(String format) throws IOException {
    String old = "Essen\tEssen\tN;SG\nessen\tisst\tV;3\nWeg\tWeg\tN;SG\n";
    String more = "Essen\tEssens\tN;GEN\nESSEN\tESSEN\tPROPN\nweg\tweg\tADV\n";
    Path master = file("master", Cli.pipe(old, "pack", "--to", format).ok());
    for (String added : List.of(more, Cli.pipe(more, "pack").ok())) {
      String both = Cli.pipe(added, "pack", master, "-", "--to=tdl").ok();
      assertThat(Cli.pipe(both, "forms", "-", "--to=unimorph").ok().lines())
          .containsExactlyInAnyOrderElementsOf((old + more).lines().toList());
    }
  }

  @Test
  void lemmasThatDifferInCaseAreChosenAndWrittenApart() throws IOException {
    String table = "Essen\tEssen\tN;SG\nessen\tessen\tV;NFIN\n";
    for (Path lexicon : List.of(file("table", table), packed(table))) {
      assertThat(rows(Cli.run("forms", lexicon, "--entry=Essen")))
          .containsExactly("Essen|Essen|N;SG");
      assertThat(Cli.run("lookup", lexicon, "essen", "--readings").ok())
          .contains("Essen~2 :=", "essen :=");
    }
  }

  @Test
  void anotherColumnIsNoPartOfTheTag() throws IOException {
    Path master =
        packed("form\tlemma\ttag\tgloss\nbank\tbank\tN;Sg\tmoney\nbanks\tbank\t\tshores\n");
    assertThat(
            rows(
                Cli.pipe(
                    Files.readString(master).replace("money", "finance"),
                    "forms",
                    "-",
                    "--show=GLOSS")))
        .containsExactly("bank|bank|N;Sg|finance", "banks|bank||shores");
  }

  @Test
  void anEntryThatEitherSideChoosesByItsStemIsCompared() throws IOException {
    Path compiled = file("compiled", Cli.run("compile", GERMAN, "--has=NUM=pl").ok());
    for (String stem : List.of("Kind", "Kinder")) {
      assertThat(rows(Cli.run("diff", GERMAN, compiled, "--stem", stem)))
          .containsExactly("removed|Kind|kind||");
    }
  }

  @Test
  void everyCommandChoosesAPackedTablesEntriesByTheirLemmas() throws IOException {
    Path master = packed("Essen\tEssen\tN;SG\nessen\tisst\tV;3\n");
    Path edited = file("edited.tdl", Files.readString(master).replace("\"Essen\"", "\"Eßen\""));
    assertThat(Cli.run("convert", master, "--entry=Essen").ok())
        .contains("Essen~2 :=")
        .doesNotContain("isst");
    assertThat(Cli.run("verify", master, edited, "--entry=Essen").exitCode()).isOne();
    assertThat(Cli.run("verify", master, edited, "--entry=essen").exitCode()).isZero();
    String both = Cli.pipe("Essen\tEssens\tN;GEN\n", "pack", master, "-", "--entry=Essen").ok();
    assertThat(rows(Cli.pipe(both, "forms", "-")))
        .containsExactly("Essen|Essen|N;SG", "Essens|Essen|N;GEN");
  }

  @Test
  void packedTablesThatAreJoinedAsTextKeepTheirLemmas() {
    String one = "Essen\tEssen\tN\nessen\tisst\tV\nWeg\tWege\tN\n";
    String other = "ESSEN\tESSENs\tN\nessen\taß\tV\nweg\tweg\tADV\n";
    String joined = Cli.pipe(one, "pack").ok() + Cli.pipe(other, "pack").ok();
    for (String lexicon : List.of(joined, Cli.pipe(joined, "pack").ok())) {
      assertThat(Cli.pipe(lexicon, "forms", "-", "--to=unimorph").ok().lines())
          .containsExactlyInAnyOrderElementsOf((one + other).lines().toList());
    }
  }

  @Test
  void aPackedTableIsVerifiedByItsLemmasWhateverItsNamesAre() throws IOException {
    String table = "form\tlemma\nEssen\tEssen\nisst\tessen\n";
    Path master = packed(table);
    assertThat(rows(Cli.run("forms", master))).containsExactly("Essen|Essen|", "isst|essen|");
    assertThat(Cli.run("pack", master).err()).doesNotContain("warning");
    Path noun = file("noun.tdl", Cli.run("pack", master, "--entry=Essen").ok());
    assertThat(Cli.pipe(Cli.run("pack", noun).ok(), "verify", noun, "-").err())
        .contains("equal: 1 reading");
    String tei = Cli.pipe("Essen\tEssen\tN\nessen\tisst\tV\n", "pack", "--to=tei").ok();
    assertThat(
            Cli.pipe(tei, "verify", "-", file("t.tdl", Cli.pipe(tei, "pack", "--to=tdl").ok()))
                .err())
        .contains("equal: 2 readings");
  }

  @Test
  void tablesThatAreJoinedAsTextDoNotLoseALemmaInTei() {
    String joined =
        Cli.pipe("Essen\tEssen\tN\n", "pack").ok() + Cli.pipe("essen\tisst\tV\n", "pack").ok();
    assertThat(Cli.pipe(joined, "convert", "--to=tei").refusal()).contains("pack the file first");
  }

  @Test
  void warnsOfAColumnThatIsNamedLikeAPartOfTheTags() {
    String table =
        "form\tlemma\ttag\tgender\tgloss\nHund\tHund\tN;SG\tm\tdog\ngute\tgut\tADJ;FEM\t\tgood\n";
    Cli packed = Cli.pipe(table, "pack");
    assertThat(packed.err()).contains("GENDER is a column of some rows").doesNotContain("GLOSS");
    assertThat(rows(Cli.pipe(packed.out(), "forms", "-")))
        .containsExactly("Hund|Hund|N;SG", "gute|gut|ADJ;FEM");
  }

  @Test
  void readsAGrammarsUniMorphByItsName() {
    Path written = folder.resolve("g.unimorph");
    Cli.run("forms", GERMAN, "-o", written).ok();
    assertThat(rows(Cli.run("lookup", written, "Kindern")))
        .containsExactly("Kindern|Kind|plural;dative-plural");
    assertThat(rows(Cli.run("diff", GERMAN, written))).isEmpty();
  }

  @Test
  void aGrammarsOwnLexiconGetsAWarningAndAListingHasItsWords() throws IOException {
    assertThat(Cli.run("lookup", GERMAN.resolve("lexicon.tdl"), "Kinder").err())
        .contains("without any rules", "config.tdl");
    String listing =
        Files.readString(Path.of("lexicon-samples/ale/listing.txt")).replace("PHON", "SOUND");
    assertThat(rows(Cli.pipe(listing, "forms", "-")))
        .containsExactly("Frau|Frau|", "Frauen|Frauen|");
    assertThat(Cli.run("forms", packed(NOUNS), "--has=POS=v", "--show=NUMBER").err())
        .doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"diff", "check"})
  void readsAPipeByItsName(String command) throws IOException, InterruptedException {
    Path nouns = packed(NOUNS);
    String writer =
        "mkfifo '%2$s'; cat '%1$s' >'%2$s' &"
            .formatted(file("table", NOUNS), folder.resolve("pipe"));
    assertThat(
            Shell.run(Shell.lexfactor(writer, "256m", command, nouns, folder.resolve("pipe"))).ok())
        .hasLineCount(1);
  }

  @Test
  void findsTheSpellingOrAsksForItsPath() throws IOException {
    Path two =
        file(
            "two.tdl",
            "a := [ STEM < \"s\" >, ORTH <! \"o\", \"p\" !> ].\nb := [ STEM < \"t\" > ].");
    assertThat(Cli.run("forms", two).refusal()).contains("ORTH and STEM", "--orth-path");
    Cli chosen = Cli.run("forms", two, "--orth-path=orth");
    assertThat(rows(chosen)).containsExactly("o p|a|");
    assertThat(chosen.err()).contains("two.tdl:2:1: warning: b has no spelling at orth");
    assertThat(Cli.pipe("a := [ A b ].", "forms", "-").refusal()).contains("has no spellings");
  }

  @Test
  void findsASpellingThatOnlyATypeHas() throws IOException {
    SmallGrammar grammar =
        new SmallGrammar(folder.resolve("g")).types("the := word & [ STEM < \"the\" > ].");
    Path lexicon = file("l.tdl", "c( $s ) := the | word & [ STEM < $s > ].\na := @c( \"a\" ).");
    assertThat(rows(Cli.run("lookup", lexicon, "--types", grammar.folder(), "the", "a")))
        .containsExactly("the|a|", "a|a|");
  }

  @Test
  void saysWhatItDoesNotFollowAndWhatAnEntryLoses() throws IOException {
    Path lexicon =
        file(
            "l.tdl",
            ":include \"x\".\na := [ FORM \"a\", F p ] & ( [ F p ] | [ F q ] ).\na :+ [ G r ].");
    assertThat(Cli.run("lookup", lexicon, "a").err())
        .contains(
            "1:1: warning: passed over 1 :include",
            "3:1: warning: passed over 1 statement",
            "a loses a reading");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--words",
        "--max-rules=1",
        "--skip-rule=x",
        "--pairs=all",
        "--try=x",
        "--ignore-affixes"
      })
  void refusesAnOptionThatNeedsRules(String option) throws IOException {
    assertThat(Cli.run("lookup", packed(NOUNS), "dog", option).refusal())
        .contains("a lexicon has none");
  }

  @Test
  void refusesAnOptionForLexiconsOnAGrammar() {
    assertThat(Cli.run("forms", GERMAN, "--orth-path=PHON").refusal())
        .contains("only for a lexicon");
  }

  @ParameterizedTest
  @ValueSource(strings = {"forms", "forms --to=unimorph", "lookup dog", "lookup dog --readings"})
  void noAnswerReplacesTheLexicon(String command) throws IOException {
    Path lexicon = packed(NOUNS);
    String before = Files.readString(lexicon);
    List<Object> words = new ArrayList<>(Splitter.on(' ').splitToList(command));
    words.add(1, lexicon);
    words.addAll(List.of("-o", lexicon));
    assertThat(Cli.run(words.toArray()).refusal()).contains("would be lost");
    assertThat(lexicon).hasContent(before);
  }

  @Test
  void narrowsCountsAndSamples() throws IOException {
    Path nouns = packed(NOUNS + "go\tgo\tV\n");
    assertThat(rows(Cli.run("forms", nouns, "--has=number=PL", "--stem=?x")))
        .containsExactly("oxes|ox|N;PL");
    assertThat(rows(Cli.run("forms", nouns, "--where=[ NUMBER pl ]", "--stem=*o*")))
        .containsExactly("dogs|dog|N;PL", "oxes|ox|N;PL", "go|go|V");
    assertThat(rows(Cli.run("forms", nouns, "--where=[ FORM \"cats\" ]")))
        .containsExactly("cats|cat|N;PL");
    assertThat(Cli.run("forms", nouns, "--has=NUMBR=pl").err()).contains("did you mean NUMBER?");
    assertThat(rows(Cli.run("forms", nouns, "--count", "--entry=h*")))
        .containsExactly("hen|2", "hot dog|1");
    assertThat(rows(Cli.run("forms", nouns, "--sample=4")))
        .hasSize(4)
        .doesNotHaveDuplicates()
        .isSubsetOf(rows(Cli.run("forms", nouns)));
  }

  @Test
  void namesInXmlNeedNotBeTypedInTheirCase() throws IOException {
    Path xml = file("l.xml", Cli.pipe("a := [ form \"as\", num Pl ].", "convert", "--to=tei").ok());
    assertThat(rows(Cli.run("forms", xml, "--has=NUM=pl", "--where=[ NUM pl ]", "--show=NUM")))
        .containsExactly("as|a|PL|Pl");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--flat", "--classes", "--unfill", "--to=tei"})
  void aCompiledGrammarHasTheGrammarsFormsAndValues(String option) throws IOException {
    Path compiled = file("compiled", Cli.run("compile", GERMAN, option).ok());
    assertThat(rows(Cli.run("forms", compiled, "--types", GERMAN, "--show=CASE")))
        .containsExactlyInAnyOrderElementsOf(
            rows(Cli.run("forms", GERMAN, "--show=CASE")).stream()
                .map(row -> row.replaceFirst("\\|[^|]*(\\|[^|]*)$", "|$1"))
                .distinct()
                .toList());
    assertThat(
            rows(
                Cli.run(
                    "diff",
                    GERMAN,
                    compiled,
                    "--types",
                    GERMAN,
                    "--skip-rule=negation",
                    "--entry=klar")))
        .containsExactly("added|unklar|klar||", "added|unklarer|klar||");
  }

  @Test
  void checksSentencesAndItsOwnTags() throws IOException {
    Path text = file("a.txt", "Dogs, hot dog hot\n*oxes\n");
    Path table = file("b", "ox\toxen\tPL;N\ndog\tdogs\tN;SG\ncat\tcats\tN;PL\ndogs\tdogs\tN;SG\n");
    Cli check = Cli.run("check", packed(NOUNS), text, table);
    assertThat(rows(check))
        .map(row -> row.replaceFirst("\\|\\d+\\|[^|]*", ""))
        .containsExactly(
            "wrong|oxen|ox|PL;N|the lexicon has oxes (ox + N;PL)",
            "wrong|dogs|dog|N;SG|the lexicon has dog (dog + N;SG)",
            "unwanted|oxes|||it is ox + N;PL",
            "unknown|hot|||no entry has this form");
    assertThat(check.err()).contains("1 lemma that the lexicon lacks");
  }

  @Test
  void learnsWhatOtherTagsStandFor() throws IOException {
    Path other =
        file("b", "dogs\tdog+N+Plur\ncats\tcat+N+Plur\nhens\then+N+Plur\noxen\tox+N+Plur\n");
    assertThat(rows(Cli.run("check", packed(NOUNS), other)))
        .singleElement()
        .asString()
        .startsWith("wrong|oxen|ox|N+Plur|")
        .endsWith("the lexicon has oxes (ox + N;PL)");
  }

  @Test
  void holdsItToItsOwnSavedTable() throws IOException {
    Path nouns = packed(NOUNS);
    String saved = Cli.run("forms", nouns, "--show=NUMBER").ok();
    assertThat(rows(Cli.pipe(saved, "diff", "-", nouns))).isEmpty();
    assertThat(rows(Cli.pipe(saved, "check", nouns, "-"))).isEmpty();
    String edited = saved.replace("oxes\tox\tN;PL", "oxes\tox\tN;DU");
    assertThat(rows(Cli.pipe(edited, "diff", "-", nouns)))
        .containsExactly("removed|oxes|ox|N;DU|", "added|oxes|ox|N;PL|");
    assertThat(rows(Cli.pipe(edited, "check", nouns, "-")))
        .singleElement()
        .asString()
        .endsWith("the tag N;PL, not N;DU");
  }

  @Test
  void comparesTwoLexiconsByTheirReadings() throws IOException {
    String edited =
        NOUNS
                .replace("oxes", "oxen")
                .replace("cats\tN;PL", "cats\tN;DU")
                .replace("dogs\tN;PL", "dogs\tPL;N")
            + "hen\then\tN;DU\n";
    Cli diff = Cli.pipe(edited, "diff", packed(NOUNS), "-");
    assertThat(diff.out()).startsWith("change\tform\tentry\ttag\tdetail\n");
    assertThat(rows(diff))
        .containsExactly(
            "changed|cats|cat|N;DU|NUMBER: pl → du",
            "added|hen|hen|N;DU|",
            "removed|oxes|ox|N;PL|",
            "added|oxen|ox|N;PL|");
    assertThat(diff.err()).contains("the entry ox explains 2 rows", "the tag N;DU explains 2 rows");
  }

  @Test
  void twoTablesAreComparedInTheLemmasAndValuesThatAreChosen() throws IOException {
    Path old = file("old", NOUNS);
    String edited = NOUNS.replace("oxes", "oxen").replace("\then\tN", "\thenn\tN");
    for (String option : List.of("--stem=ox", "--has=NUMBER=pl")) {
      assertThat(rows(Cli.pipe(edited, "diff", old, "-", "--from=unimorph", option)))
          .containsExactly("removed|oxes|ox|N;PL|", "added|oxen|ox|N;PL|");
    }
    assertThat(
            Cli.pipe("form\na\n", "diff", "-", file("b.tsv", "form\nb\n"), "--has=A=b").refusal())
        .contains("--has needs");
  }

  @Test
  void warnsOfRowsThatAFormatCannotHold() throws IOException {
    Path odd = file("l.tdl", "a := [ FORM \"*a\" | \"b\tc\" | \"@ZERO@\", POS n ].");
    assertThat(Cli.run("forms", odd, "--to=unimorph").err())
        .contains("2 rows may be read back otherwise");
    assertThat(Cli.run("forms", odd, "--to=lexc").err()).contains("passed over 2 rows");
  }

  @Test
  void severalThreadsLookUpInOneIndex() throws IOException {
    List<String> stems = IntStream.range(0, 2_000).mapToObj(i -> "w" + i).toList();
    String table =
        stems.stream()
            .map(stem -> "%1$s\t%1$s\tN;SG\n%1$s\t%1$s%2$s\tN;PL\n".formatted(stem, ending(stem)))
            .collect(Collectors.joining());
    IndexedLexicon lexicon = Lexfactor.create().lexicon(packed(table));
    assertThat(
            stems.parallelStream()
                .flatMap(stem -> lexicon.lookup(stem + ending(stem)).stream())
                .toList())
        .isEqualTo(
            stems.stream()
                .map(stem -> new IndexedLexicon.Row(stem + ending(stem), stem, "N;PL", List.of()))
                .toList());
  }

  private static String ending(String stem) {
    return "s".repeat(stem.length());
  }
}
