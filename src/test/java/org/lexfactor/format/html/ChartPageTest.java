package org.lexfactor.format.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lexfactor.cli.Cli;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.testing.SharedData;
import org.lexfactor.testing.SmallGrammar;
import org.openqa.selenium.Keys;

/** Uses the page of {@code paradigms} in a real browser. */
class ChartPageTest extends BrowserTest {
  private void openTurkish() throws IOException {
    browser.open(saved(Cli.run("paradigms", "lexicon-samples/turkish", "--to=html").ok()));
  }

  @Test
  void eachGroupIsATableInTheColourOfItsSlots() throws IOException {
    openTurkish();
    assertThat(browser.texts("h2"))
        .containsExactly(
            "ev and 9 more 60 cells = 2 × 5 × 6", "sev and 15 more 72 cells = 2 × 2 × 18");
    assertThat(browser.texts("section:last-child figure:last-child td:first-child dt"))
        .containsExactly("-di", "-se", "-miş");
    List<String> slots = colours("section:last-child .slot");
    assertThat(slots.get(2)).isEqualTo(slots.get(3));
    assertThat(slots.subList(0, 3))
        .doesNotHaveDuplicates()
        .isEqualTo(colours("section:last-child figcaption b"));
  }

  private static List<String> colours(String selector) {
    return browser.all(selector).stream().map(element -> element.getCssValue("color")).toList();
  }

  @Test
  void aSearchFindsTheClassOfAnEntryOrARule() throws IOException {
    openTurkish();
    browser.one("#search").sendKeys("KÖPRÜ");
    assertThat(browser.texts("section:not([hidden]) .template i")).containsExactly("ev");
    assertThat(browser.texts("#count")).containsExactly("1 of 2 classes");
    browser.one("#search").clear();
    browser.one("#search").sendKeys("evidential");
    assertThat(browser.texts("section:not([hidden]) .template i")).containsExactly("sev");
  }

  @Test
  void aTangledGroupIsPrintedWithinThePage() throws IOException {
    SmallGrammar grammar =
        new SmallGrammar(folder).flags(12, (rule, flag) -> flag == rule - 1, rule -> "");
    browser.open(saved(grammar.run("paradigms", "--to=html").ok()));
    assertThat(browser.all("th")).hasSize(12);
    // Its rules for print, at the width of a page.
    Object overflow =
        browser.evaluate(
            """
            (() => {
              [...document.styleSheets[0].cssRules].filter(rule => rule.media?.mediaText === 'print')
                .forEach(rule => rule.media.mediaText = 'all');
              document.body.style.width = '178mm';
              return document.body.scrollWidth - document.body.clientWidth;
            })()
            """);
    assertThat(overflow).isEqualTo(0L);
    assertThat(browser.one("nav").isDisplayed()).isFalse();
  }

  @Test
  void awkwardTextStaysText() throws IOException {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .entries("a := word & [ STEM < \"</i><script>{{style}}\" > ].")
            .rules("pl := %suffix (* <b>&amp;) plural.");
    browser.open(saved(grammar.run("paradigms", "--to=html").ok()));
    assertThat(browser.texts(".template i")).containsExactly("</i><script>{{style}}");
    assertThat(browser.texts("dt")).contains("-<b>&amp;");
  }

  @Test
  void aWordThatIsReadFromTheRightHasItsPrefixThereAndAnArrowStillPointsToTheForm()
      throws IOException {
    SmallGrammar grammar =
        new SmallGrammar(folder).words("שלום").rules("pl := %prefix (ש ה) plural.");
    browser.open(saved(grammar.run("paradigms", "--to=html").ok()));
    assertThat(browser.one(".slot").getRect().x)
        .isGreaterThan(browser.one(".template i").getRect().x);
    assertThat(browser.one("dt bdi", "ש-").getRect().x)
        .isLessThan(browser.one("dt bdi", "ה-").getRect().x);
  }

  @Test
  void aTangledGroupMayHaveOnlyPaths() throws IOException {
    String values =
        IntStream.range(0, 50).mapToObj(i -> "\"v" + i + "\"").collect(Collectors.joining(", "));
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .types("two := word & [ A string, B string ].")
            .entries(
                "x := two & [ STEM < \"x\" >, A %d( " + values + " ), B %d( " + values + " ) ].")
            .rules("");
    browser.open(saved(grammar.run("paradigms", "--show=A", "--show=B", "--to=html").ok()));
    assertThat(browser.texts("figcaption"))
        .containsExactly(
            "d1, 50 cases A and B depend on each other; the cases are too many to show");
  }

  private void openReal(String name) throws IOException {
    browser.open(
        saved(Cli.run("paradigms", SharedData.path("grammars/" + name), "--to=html").ok()));
  }

  @Test
  void choosingAffixesGreysOutJustThoseThatNoWordHasWithThem() throws IOException {
    Path yaqui = SharedData.path("grammars/yaqui");
    List<List<String>> chains =
        Cli.run("forms", yaqui, "--entry=bwise", "--words")
            .ok()
            .lines()
            .skip(1)
            .map(row -> List.of(row.split("\t", -1)[2].split(" ")))
            .distinct()
            .toList();
    browser.open(saved(Cli.run("paradigms", yaqui, "--entry=bwise", "--to=html").ok()));
    List<String> rules = browser.texts("dd.choice");
    List<String> chosen = List.of("verb-pc8_lrt1-suffix", "verb-pc12_lrt1-suffix");

    browser.one("dd", chosen.get(0)).click();
    browser.one("[role=button]", "-ne" + chosen.get(1)).sendKeys(Keys.ENTER);

    List<List<String>> left = chains.stream().filter(chain -> chain.containsAll(chosen)).toList();
    assertThat(browser.texts(".excluded dd.choice"))
        .isNotEmpty()
        .isEqualTo(
            rules.stream()
                .filter(rule -> left.stream().noneMatch(one -> one.contains(rule)))
                .toList());
    assertThat(browser.one(".caution").getText())
        .contains(" " + Quantity.of(left.size()) + " of the cases");

    chosen.forEach(rule -> browser.one("dd", rule).click());
    assertThat(browser.all(".excluded")).isEmpty();
  }

  @Test
  void inYaquiOneSuffixExcludesAnotherAndSpellingsAndAffixesAreFound() throws IOException {
    openReal("yaqui");
    String shown = "section:not([hidden]) ";

    browser.search("bwise");
    browser.one(shown + "dt", "-tua").click();
    assertThat(browser.texts(shown + ".excluded dt")).contains("-vae").doesNotContain("-ria");
    assertThat(
            browser.evaluate(
                """
                (() => {
                  const box = document.getElementById('search').getBoundingClientRect();
                  scrollBy(0, document.querySelector('.excluded').getBoundingClientRect().top - box.top);
                  const hit = document.elementFromPoint(box.left + 20, box.top + 5).id;
                  scrollTo(0, 0);
                  return hit;
                })()
                """))
        .isEqualTo("search");
    browser.one(shown + "dt", "-vae").click();
    assertThat(browser.texts(shown + "[aria-pressed=true] dt")).containsExactly("-vae");

    browser.search("hi’ivo’o");
    assertThat(browser.texts(shown + ".found")).containsExactly("Here: hi'ivo'o (hi27ivo27o)");
    browser.search("-tua");
    assertThat(browser.texts(shown + "dt.hit")).startsWith("-tua");
  }

  @Test
  void inPortugueseTheMatchIsNamedAndTheExampleIsRegular() throws IOException {
    openReal("portuguese");
    String shown = "section:not([hidden]) ";

    browser.search("falar");
    assertThat(browser.one(shown + ".found").getText()).startsWith("Here: falar (falar_");
    assertThat(browser.texts(shown + "dt"))
        .contains("-ar → -o")
        .noneMatch(one -> one.contains("quis"));
    browser.search("comecar");
    assertThat(browser.one(shown + "mark").getText()).isEqualTo("começar");
    browser.search("ser");
    assertThat(browser.texts(shown + "mark").get(0)).isEqualTo("ser");
  }
}
