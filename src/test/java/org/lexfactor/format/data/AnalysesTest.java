package org.lexfactor.format.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lexfactor.format.data.Meanings.assertMeans;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;

/** The output of morphological analysers. */
class AnalysesTest {
  private static final String DOGS = "dog := [ FORM \"dogs\", T1 n, T2 pl ].";

  @ParameterizedTest
  @CsvSource({
    "undogs, Neg+dog+N+Pl, dog",
    "undogs, un+dog+N+Pl, dog",
    "ê-nipât, PV/e+nipâw+V+AI, nipâw",
    "ê-wî-na-nipât, PV/e+PV/wi+RdplW+nipâw+V+AI, nipâw",
    "unwent, Neg+go+V+Pst, go",
    "Unglück, Neg+Glück+N+Sg, Glück",
    "gaa-bimosed, PVSub/gaa+bimose+VAI+Cnj, bimose",
    "nebaad, ChCnj+nibaa+VAI+Cnj, nibaa",
    "odikwem, 3+kwe+NA+Sg, kwe",
    "gii-ayaa, PVTense/gii+ayaa+Unlisted+3, ayaa",
    "ajunngilaq, ajor+Gram/IV+NNGIT+Der/vv+V+Ind, ajor",
    "atugaapput, ator+Der/vn+U+Der/nv+V+Ind, ator",
    "va, andare+1+V+Ind, andare",
    "Häuser, Haus+neut+pl, Haus",
    "Mägen, Magen+Gen+N+Pl, Magen",
    "ex-USA, Pref+USA+N+Prop, USA",
    "NUULIARPOQ, Nuuk+LIAR+V+Ind, Nuuk",
    "Aufgabe, Auf+Gabe+N+Sg, Gabe",
    "Oslos, Oslo+v1+N+Prop, Oslo",
    "went, go+v2+Hom1+V+Pst, go",
    "Männer, Mann+Masc+N+Pl, Mann",
    "evler, ev+noun+a3pl, ev",
    "doggy, dog+N+Der/Dim+N+Sg, dog"
  })
  void theLemmaStandsBeforeThePartOfSpeech(String form, String analysis, String lemma) {
    Cli result = Cli.pipe(form + "\t" + analysis + "\t0,000000\n", "pack");
    assertThat(result.ok()).startsWith(lemma + " :=");
    assertThat(result.err().contains("guessed the lemma of 1 row"))
        .isEqualTo(!analysis.startsWith(lemma));
  }

  @ParameterizedTest
  @CsvSource({
    "teachers, teach+er+N+Pl, teach",
    "was, be+aux+V, be",
    "geliebt, ge+lieben+V, lieben"
  })
  void ofSeveralMorphemesTheLongestInTheFormIsGuessedAloud(
      String form, String analysis, String lemma) {
    Cli result = Cli.pipe(form + "\t" + analysis + "\n", "pack");
    assertThat(result.ok()).startsWith(lemma + " :=");
    assertThat(result.err()).contains("guessed the lemma of 1 row");
  }

  @Test
  void tagsBeforeTheLemmaDoNotShiftTheOthers() {
    String meaning = "dog := [ FORM \"undogs\", PREFIX1 neg, T1 n, T2 pl ].";
    assertMeans("undogs\tNeg+dog+N+Pl\n", meaning);
    assertMeans("undogs\t<neg>dog<n><pl>\n", meaning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dogs\tdog<n><pl>",
        "dogs\tdog<n><pl>\t0.000000\n\nxyz\txyz+?\tinf",
        "dogs\tdog\t+N+Pl\nxyz\txyz\t+?",
        "^dogs/dog<n><pl>$",
        "[id#0] ^xyz/*xyz$ \\^ ^dogs/dog<n><pl>$[<p>^]\n[/id]\n\"\n—\n",
        "dogs:dog<n><pl>",
        "# all forms\ndogs:>:dog<n><pl>\ndogs:<:dog<n><pl>\n__REGEXP__[0-9]:__REGEXP__[0-9]<num>",
        "Nouns\n\nSurface\tAnalysis\ndogs\tdog+N+Pl"
      })
  void eachToolsShapeMeansTheSame(String file) {
    assertMeans(file, DOGS);
  }

  @Test
  void aStreamHasSeveralAnalysesOfSeveralWordsWithEscapes() {
    String warnings =
        assertMeans(
            "^saw/saw<n>/see<vblex><past>$ ^picked up/pick<vblex># up$^\\//\\/<sym>$ ^zz/*zz$\n",
            """
            saw := [ FORM "saw", T1 n ]. see := [ FORM "saw", T1 vblex, T2 past ].
            pick_x0020_up := [ FORM "picked up", T1 vblex ]. _x002F_ := [ FORM "/", T1 sym ].
            """);
    assertThat(warnings).contains("<stdin>:1:71: warning: passed over 1 form without an analysis");
  }

  @ParameterizedTest
  @ValueSource(strings = {"^do/de<pr>+o<det><m>$", "do\tde+N+Cmp#o+N+Sg"})
  void aFormOfSeveralLemmasIsNoFormOfTheFirst(String file) {
    assertThat(assertMeans(file, "do := [ FORM \"do\" ]."))
        .contains("read only the form of 1 row whose analysis has several lemmas");
  }

  @Test
  void aTagInAngleBracketsAmongPlusesIsOneMoreTag() {
    assertMeans("is\tbe+V+<aux>\n", "be := [ FORM \"is\", T1 v, T2 _x003C_aux_x003E_ ].");
  }

  @Test
  void whatAStreamHasBesidesFormsIsCountedOrRefused() {
    assertThat(assertMeans("^dogs/dog<n><pl>$ ^cat<n><sg>$\nThe end\n", DOGS))
        .contains("1:19: warning: passed over 1 row without a form", "2:1: warning: passed over");
    assertThat(Cli.pipe("^dogs/dog<n><pl>$ ^cats/cat<n>\n", "pack").refusal())
        .startsWith("<stdin>:1:19: this ^ begins a word that no $ ends");
  }

  @Test
  void sentencesWithMarkupAreNoAnalyses() {
    assertThat(
            Cli.pipe("Kinder: <b>Frauen</b> 2^n $\n", "check", "lexicon-samples/german", "-").err())
        .contains("tokens")
        .doesNotContain("lemma");
  }
}
