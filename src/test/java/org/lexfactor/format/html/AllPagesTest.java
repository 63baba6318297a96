package org.lexfactor.format.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SharedData;

/** What all pages must do: search alike, fit a phone, and print. */
class AllPagesTest extends BrowserTest {
  private static final String CHECK = "check @grammars/portuguese @full-forms/portuguese.conllu";

  /** Takes a command line, in which a word with an at sign is a path in the real data. */
  private Cli open(String line, String input) throws IOException {
    Stream<Object> words =
        Stream.of((line + " --to=html").split(" "))
            .map(word -> word.startsWith("@") ? SharedData.path(word.substring(1)) : word);
    Cli run = Cli.pipe(input, words.toArray());
    browser.open(saved(run.out()));
    return run;
  }

  /** Returns a table in which no two lemmas inflect alike. */
  private static String table(List<String> lemmas) {
    StringBuilder rows = new StringBuilder();
    for (String lemma : lemmas) {
      rows.append("%1$s\t%1$s\tN;SG\n%1$s\t%1$s_%2$d\tN;PL\n".formatted(lemma, rows.length()));
    }
    return rows.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "paradigms -, section:not([hidden]) h2 bdi",
    "forms -, h2",
    "pack -, #results bdi",
  })
  void exactMatchesComeFirstAndAccentsAreIgnored(String line, String names) throws IOException {
    open(line, table(List.of("dog", "reserva", "sér", "ser", "søk")));

    browser.search("ser");
    assertThat(browser.texts(names)).containsExactly("ser", "sér", "reserva");
    browser.search("SE\u0301R");
    assertThat(browser.texts(names)).containsExactly("sér", "ser", "reserva");
    browser.search("sok");
    assertThat(browser.texts(names)).containsExactly("søk");
  }

  @ParameterizedTest
  @CsvSource({
    "paradigms -, section:not([hidden]) h2, window",
    "forms -, h2, window",
    "pack -, #results li, document.getElementById('results')",
  })
  void afterScrollingTheFirstHitIsInView(String line, String hit, String scrolled)
      throws IOException {
    open(line, table(IntStream.range(0, 90).mapToObj(i -> "w" + i).toList()));
    String top = "document.querySelector(arguments[0]).getBoundingClientRect().top";
    browser.evaluate(scrolled + ".scrollTo(0, 1e6)");
    assertThat(((Number) browser.evaluate(top, hit)).intValue()).isNegative();

    browser.press("/", "w");

    assertThat(((Number) browser.evaluate(top, hit)).intValue()).isBetween(30, 400);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "paradigms lexicon-samples/turkish --show=CASE",
        "paradigms @grammars/yaqui",
        "paradigms @grammars/portuguese",
        "paradigms @full-forms/portuguese-verbs.dict",
        "audit lexicon-samples/data/latin.unimorph",
        CHECK
      })
  void onAPhoneNothingIsCutAndEachAffixStandsBesideItsRule(String line) throws IOException {
    open(line, "");

    browser.narrow();

    assertThat(browser.overflowing()).isEmpty();
    assertThat(
            browser.strings(
                """
                [...document.querySelectorAll('dd.choice')].filter(rule => {
                  const [own, affix] = [rule, rule.previousSibling].map(e => e.getBoundingClientRect());
                  return affix.left > 40 || own.left < affix.right - 1 || Math.abs(own.top - affix.top) > 12;
                }).map(rule => rule.textContent)
                """))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "paradigms @grammars/portuguese, falar, A word takes one case, pres-ind-1sg-suffix",
    "paradigms @grammars/yaqui, bwise, Not all of these combine, verb-pc8_lrt1-suffix",
    "paradigms @full-forms/faroese.unimorph.gz, hestur, are joined, hestarnir",
    "forms @grammars/portuguese --entry=falar_1 --show=TENSE --show=PER, falo, are joined, falo",
  })
  void theFirstSheetHasTheKeyAndMoreThanTheTitle(String line, String word, String key, String text)
      throws IOException {
    open(line, "");
    browser.search(word);
    browser.evaluate("document.querySelectorAll('details').forEach(one => one.open = true)");

    assertThat(browser.firstSheet(folder)).contains(key, text);
  }

  @Test
  void aCheckHasTheTerminalsSummary() throws IOException {
    Cli run = open("check lexicon-samples/german lexicon-samples/data/german.txt", "");

    assertThat(browser.one("#summary").isDisplayed()).isTrue();
    assertThat(browser.texts("#summary")).containsExactly(run.err().strip());
    assertThat(run.err()).startsWith("found 2 problems; ");
  }
}
