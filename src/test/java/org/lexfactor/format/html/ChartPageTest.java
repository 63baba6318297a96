package org.lexfactor.format.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SmallGrammar;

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
}
