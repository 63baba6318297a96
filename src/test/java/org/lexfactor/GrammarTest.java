package org.lexfactor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Remedy;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.SmallGrammar;

/** What a grammar in the library does that no command does. */
class GrammarTest {
  private static final Lexfactor LIBRARY = Lexfactor.create().withWarnings(warning -> {});
  private static final Path GERMAN = Path.of("lexicon-samples/german");

  @Test
  void aWordThatAChoiceLeavesOutIsSaidToBeSo() {
    Grammar german = LIBRARY.grammar(GERMAN);
    String reason = " has this spelling, but the description or a bound leaves it out";

    assertThat(german.where("[ HEAD.NUM sg ]").whyUnknown("Kinder"))
        .contains("kind + plural" + reason);
    assertThat(german.withMaxRules(1).whyUnknown("Kindern"))
        .contains("kind + plural dative-plural" + reason);
    assertThat(german.withMaxRules(1).whyUnknown("xyz")).contains("no stem and affixes spell it");
  }

  @ParameterizedTest
  @CsvSource({"%suffix (up *), give", "%prefix (give *), up"})
  void aFormIsFoundWhoseAffixErasesAWord(String affix, String left, @TempDir Path folder) {
    new SmallGrammar(folder).words("give up").rules("cut := " + affix + " plural.");
    Grammar grammar = LIBRARY.grammar(folder);

    assertThat(grammar.lookup(left)).hasSize(1).isEqualTo(grammar.forms().skip(1).toList());
  }

  @Test
  void theReadingsOfTheFormsAreThoseThatAreCompiled() {
    Grammar german = LIBRARY.grammar(GERMAN);

    assertThat(german.compile())
        .isNotEmpty()
        .allSatisfy(
            entry ->
                assertThat(
                        Oracle.readings(
                            german.withEntries(entry.name()).forms().map(german::reading).toList()))
                    .isEqualTo(Oracle.readings(entry)));
    Grammar.WordForm kindern = german.lookup("Kindern").get(0);
    assertThat(Oracle.readings(german.reading(kindern)))
        .singleElement(STRING)
        .contains("CASE dat", "\"Kindern\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> german.withEntries("wort").reading(kindern))
        .withMessageContaining("Kindern (kind + ");
    assertThatIllegalArgumentException().isThrownBy(() -> german.withMaxRules(1).reading(kindern));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> german.where("[ HEAD.NUM sg ]").reading(kindern));
  }

  @Test
  void aStreamDerivesOnlyWhatIsAskedFor(@TempDir Path folder) {
    new SmallGrammar(folder)
        .entries(
            "end := sign & [ STEM < \"end\" >, STAGE done ].\ndog := word & [ STEM < \"dog\" > ].")
        .rules(SmallGrammar.RE);
    Grammar grammar = LIBRARY.grammar(folder);
    assertThat(grammar.compile().findFirst()).map(Entry::name).contains("end");
    assertThatThrownBy(() -> grammar.compile().toList())
        .hasMessageNotContaining("--")
        .isInstanceOfSatisfying(
            LexiconException.class,
            e -> assertThat(e.remedies()).startsWith(Remedy.KEEP_TO_CORE, Remedy.BOUND_REPEATS));
  }

  @Test
  void eachChoiceNarrowsWhatIsLeft() {
    Grammar german = LIBRARY.grammar(GERMAN);
    assertThat(
            german
                .withoutRules("negation")
                .withoutRules("comparative")
                .withEntries("k*")
                .withEntries("*r")
                .forms())
        .map(Grammar.WordForm::form)
        .containsExactly("klar");
    assertThat(
            german.withEntries("kind").where("[ HEAD.NUM pl ]").where("[ HEAD.CASE nom ]").forms())
        .map(Grammar.WordForm::form)
        .containsExactly("Kinder");
  }

  @Test
  void aCompiledEntryUnifiesInItsGrammarsTypes() {
    Grammar german = LIBRARY.grammar(GERMAN);
    Entry kind = german.withEntries("kind").compile().findFirst().orElseThrow();
    Entry nominative = LIBRARY.parse("q := [ HEAD.CASE nom ].").get(0);
    assertThat(Oracle.readings(LIBRARY.withTypesOf(german).unify(kind, nominative).orElseThrow()))
        .map(reading -> reading.replaceFirst(".*PHON cons\\[FIRST \"(\\w+)\".*", "$1"))
        .containsExactlyInAnyOrder("Kind", "Kinder");
  }
}
