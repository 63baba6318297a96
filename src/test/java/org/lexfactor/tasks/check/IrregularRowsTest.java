package org.lexfactor.tasks.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SmallGrammar;

/** What {@code check} makes of data that could lead it to an irregular form that does harm. */
class IrregularRowsTest {
  private static final String REGULAR = "dog\tdogs\tN;PL\ncat\tcats\tN;PL\npig\tpigs\tN;PL\n";

  @TempDir Path folder;

  private SmallGrammar nouns(String... more) {
    return new SmallGrammar(folder)
        .words(
            Stream.concat(Stream.of("dog", "cat", "pig"), Stream.of(more)).toArray(String[]::new));
  }

  private Cli check(String data) {
    return Cli.pipe(data, "check", folder, "-", "--irregulars", rows(), "--tags", tags());
  }

  private Path rows() {
    return folder.resolve("rows");
  }

  private Path tags() {
    return folder.resolve("tags.tsv");
  }

  /** Returns the problem and the form of each row. */
  private static List<String> problems(Cli result) {
    assertThat(result.exitCode()).as(result.err()).isLessThan(2);
    return result.out().lines().skip(1).map(row -> row.replaceFirst("\t(.*?)\t.*", " $1")).toList();
  }

  /** Takes for each line its ID, FORM, LEMMA and UPOS, between spaces. */
  private static String treebank(String... lines) {
    return Stream.of(lines)
        .map(line -> line.replace(' ', '\t') + "\t_".repeat(6) + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void nounsThatOnlyLookLikeFormsOfVerbsTeachNothing() {
    new SmallGrammar(folder)
        .words("jogar", "votar", "usar", "jantar")
        .rules("first := %suffix (ar o) plural.");
    String nouns =
        treebank("1 jogo jogo NOUN", "2 voto voto NOUN", "3 uso uso NOUN", "4 jantar jantar NOUN");
    assertThat(problems(check(nouns))).isEmpty();
    assertThat(rows()).isEmptyFile();
    assertThat(tags()).content().doesNotContain("first");
  }

  @Test
  void norDoThoseWhosePluralsLookSoTooWhereVerbsAreCitedByTheirStems() {
    new SmallGrammar(folder)
        .words("contar", "falar", "buscar", "pagar")
        .rules("third := %suffix (ar a) plural.\nsecond := %suffix (ar as) plural.");
    String data =
        Stream.of("conta", "fala", "busca")
            .map(noun -> "%1$s\t%1$ss\tN;PL\n%1$sr\t%1$s\tV;3\n".formatted(noun))
            .collect(Collectors.joining());
    assertThat(problems(check(data + "paga\tpagae\tN;PL\n"))).containsExactly("missing pagae");
    assertThat(rows()).isEmptyFile();
    assertThat(tags()).content().contains("V;3\tthird").doesNotContain("second");
  }

  @Test
  void whatCitationFormsShowOfATagSaysNothingOfAStem() {
    new SmallGrammar(folder)
        .words("ess", "leb", "wiss", "spiel")
        .rules("inf := %suffix (* en) plural.\nthird := %suffix (* t) plural.");
    String data =
        Stream.of("ess", "leb", "wiss")
            .map(stem -> "%1$sen\t%1$sen\tN;SG\n%1$sen\t%1$st\tV;3\n".formatted(stem))
            .collect(Collectors.joining());
    assertThat(problems(check(data + "spiel\tspiel\tN;SG\n"))).isEmpty();
    assertThat(rows()).isEmptyFile();
  }

  @Test
  void theRowsThatGiveAWrongFormAreNamedAsThoseToRemove() {
    nouns("ox").file("irregs.tab", "; nouns\noxes pl ox\noxs pl ox\npigs pl pig");
    Cli result = check(REGULAR + "ox\toxen\tN;PL\n");
    assertThat(rows()).hasContent("oxen pl ox");
    assertThat(result.out())
        .containsPattern("remove the row oxes pl ox at \\S*irregs.tab:2:1")
        .containsPattern("remove the row oxs pl ox at \\S*irregs.tab:3:1");
    assertThat(result.err())
        .contains("irregs.tab:2:1: warning: remove the row oxes pl ox if you add oxen pl ox")
        .doesNotContain("pig");
  }

  @ParameterizedTest
  @CsvSource({
    "ırmak, ırmak, Irmağı, ırmağı",
    "ırmak, Irmak, IRMAĞI, ırmağı",
    "iz, iz, İzi, izi",
    "iz, İz, I\u0307zi, izi",
    "İzmir, İzmir, İzmiri, İzmiri",
    "index, index, Indices, indices"
  })
  void aCapitalIsLoweredByTheLemmasOwnLetters(String stem, String lemma, String form, String row) {
    nouns(stem);
    assertThat(problems(check(REGULAR + lemma + "\t" + form + "\tN;PL\n")))
        .containsExactly("wrong " + form);
    assertThat(rows()).hasContent(row + " pl " + stem);
  }

  @Test
  void aRightFormHoldsWithTurkishCapitals() {
    nouns("ırmak", "iz", "it", "ilk adım");
    assertThat(problems(check(REGULAR + "ırmak\tIrmaks\tN;PL\niz\tİzs\tN;PL\nit\tITS\tN;PL\n")))
        .isEmpty();
    assertThat(problems(check("İz Irmak It irmak\nİlk adım\n*İZS\n")))
        .containsExactly("unwanted İZS", "unknown irmak");
    assertThat(problems(check("form,entry\nIrmaks,ırmak\n"))).isEmpty();
    assertThat(Cli.pipe("İz iz.", "lookup", folder, "--from=text").ok().lines().skip(1))
        .containsExactly("iz\tiz\t");
  }

  @Test
  void aTagIsLearnedAndMendedWhateverItsOrder() {
    nouns("ox");
    Cli result = check(REGULAR.replace("cats\tN;PL", "cats\tPL;N") + "ox\toxen\tPL;N\n");
    assertThat(problems(result)).containsExactly("wrong oxen");
    assertThat(rows()).hasContent("oxen pl ox");
    assertThat(tags()).content().endsWith("hits\tlemmas\nN;PL\tpl\t3\t4\n");
  }

  @Test
  void aRangeHoldsIfItIsAWordOrAllItsPartsAre() {
    new SmallGrammar(folder).words("dar", "de", "o").rules("se := %suffix (ar á-se) plural.");
    String holding =
        treebank("1-2 dá-se _ _", "1 dá dar VERB", "2 se se PRON")
            + treebank("3-4 do _ _", "3 de de ADP", "4 o o DET");
    Cli result = check(holding);
    assertThat(problems(result)).isEmpty();
    assertThat(result.err()).contains("1 of 1 token", "2 of 2 cells").doesNotContain("lacks");
    assertThat(problems(check(holding + treebank("5-6 dá-o _ _", "5 dá dar VERB", "6 o o PRON"))))
        .containsExactly("missing dá");
    assertThat(Cli.pipe(holding, "lookup", folder, "--from=conllu").ok().lines().skip(1))
        .containsExactly("dá-se\tdar\tse", "de\tde\t", "o\to\t");
  }

  @Test
  void aFormThatStandsOnlyWithinARangeGivesNoRow() {
    nouns("ox");
    String regular = treebank("1 dogs dog NOUN", "2 cats cat NOUN", "3 pigs pig NOUN");
    String range = treebank("4-5 oxe'l _ _", "4 oxe ox NOUN", "5 'l will AUX");
    assertThat(problems(check(regular + range))).containsExactly("wrong oxe");
    assertThat(rows()).isEmptyFile();
    check(regular + range + treebank("6 oxe ox NOUN"));
    assertThat(rows()).hasContent("oxe pl ox");
  }

  @Test
  void aNounThatIsSpelledLikeAVerbsStemChangesNoFormOfTheVerb() {
    nouns("man");
    String data = REGULAR + "man\tmen\tN;PL\n";
    assertThat(problems(check(data + REGULAR.replace("N;PL", "V;3;SG"))))
        .containsExactly("wrong men");
    assertThat(rows()).isEmptyFile();
  }

  @Test
  void twoPartsOfSpeechWithEntriesOfTheirOwnMayShareARule() {
    SmallGrammar grammar = nouns("cow", "hen").types("adjective := word.");
    grammar.entries(
        grammar.text("lexicon.tdl")
            + Stream.of("red", "big", "old", "bad")
                .map("%1$s := adjective & [ STEM < \"%1$s\" > ].\n"::formatted)
                .collect(Collectors.joining()));
    check(
        REGULAR
            + "cow\tcows\tN;PL\nhen\thens\tN;PL\n"
            + "red\treds\tADJ;PL\nbig\tbigs\tADJ;PL\nold\tolds\tADJ;PL\nbad\tbaden\tADJ;PL\n");
    assertThat(rows()).hasContent("baden pl bad");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dogs brothers\n", "form\tentry\trules\nbrothers\tbrother\tpl\n"})
  void noRowReplacesAFormThatAnotherFileHas(String other) throws IOException {
    nouns("brother");
    Path file = Files.writeString(folder.resolve("other"), other);
    Cli result =
        Cli.pipe(
            REGULAR + "brother\tbrethren\tN;PL\n",
            "check",
            folder,
            file,
            "-",
            "--irregulars",
            rows());
    assertThat(problems(result)).containsExactly("wrong brethren");
    assertThat(rows()).isEmptyFile();
  }

  @Test
  void aTokenThatIsAnotherWordTooKeepsNoRowBack() throws IOException {
    nouns("hi", "his");
    Path file = Files.writeString(folder.resolve("other"), "his dogs\n");
    Cli.pipe(REGULAR + "hi\thies\tN;PL\n", "check", folder, file, "-", "--irregulars", rows());
    assertThat(rows()).hasContent("hies pl hi");
  }

  @Test
  void anAuxiliaryIsAVerb() {
    nouns("do", "ox");
    String data = REGULAR.replace("N;PL", "AUX;3") + "do\tdoes\tAUX;3\n";
    check(data + (REGULAR + "ox\toxs\tN;PL\n").replace("N;PL", "V;3"));
    assertThat(rows()).hasContent("does pl do");
  }

  @Test
  void twoPartsOfSpeechMayAgreeOnARow() {
    nouns("go");
    String data = REGULAR + "go\tgoes\tN;PL\n";
    check(data + data.replace("N;PL", "V;3"));
    assertThat(rows()).hasContent("goes pl go");
  }

  @Test
  void aRangeThatIsSpelledLikeTheWrongFormKeepsNoRowBack() {
    nouns("do");
    check(
        treebank(
            "1 dogs dog NOUN",
            "2 cats cat NOUN",
            "3 pigs pig NOUN",
            "4 does do NOUN",
            "5-6 dos _ _",
            "5 de de ADP",
            "6 os o DET"));
    assertThat(rows()).hasContent("does pl do");
  }

  @Test
  void twoRowsDoNotEachCountOnTheOthersAnalysisOfAToken() throws IOException {
    nouns("bas", "base").rules("pl := %suffix (* s) (s ses) plural.");
    Path file = Files.writeString(folder.resolve("other"), "bases dogs\n");
    Cli result =
        Cli.pipe(
            REGULAR + "bas\tbassi\tN;PL\nbase\tbasi\tN;PL\n",
            "check",
            folder,
            file,
            "-",
            "--irregulars",
            rows());
    assertThat(problems(result)).containsExactly("wrong bassi", "wrong basi");
    assertThat(rows()).isEmptyFile();
  }
}
