package org.lexfactor.format.html;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lexfactor.format.avm.ViewSamples.LIEBEN;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lexfactor.format.avm.ViewSamples;
import org.lexfactor.model.Entry;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.threads.DeepStack;
import org.lexfactor.testing.Tdl;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriver.Window;
import org.openqa.selenium.WebElement;

/** Uses the page in a real browser. */
class PageTest extends BrowserTest {
  /** Too large to be drawn whole, with a group inside the plural. */
  private static final Entry NOUN =
      Tdl.entry(
          """
          kniga := [ STEM %n( "kniga", %c( "knigi", "knigam" ) ), NUM %n( sg, pl ),
                     CASE %n( nom, %c( nom, dat ) ), INDEX #i, REST [ MORE [ REF #i & ref, FILL ] ] ].
          """
              .replace("FILL", "F a, ".repeat(150) + "F a"));

  private String page(Entry... entries) throws IOException {
    HtmlWriter writer = new HtmlWriter(ListTypes.DEFAULT, entry -> "at most 4");
    String html =
        DeepStack.call(
            () ->
                Stream.of(entries)
                    .map(writer::entry)
                    .collect(joining("", writer.opening(), writer.closing())));
    return saved(html);
  }

  private void open(Entry... entries) throws IOException {
    browser.open(page(entries));
  }

  private static List<String> chosen() {
    return browser.texts("#sheet .chosen > .node");
  }

  private static String sheet() {
    return browser.texts("#sheet").get(0);
  }

  @Test
  void showsSizeReadingsAndGroups() throws IOException {
    open(LIEBEN);
    // Six features at the root, two in CONT, four in each list, and eight disjuncts.
    assertThat(browser.one("#figures").getText()).isEqualTo("size 24 · at most 4 readings");
    assertThat(browser.texts("#sheet .group-name")).containsExactly("d1", "d1", "d2", "d2");
    assertThat(browser.texts("#groups .facts"))
        .containsExactly("“lieben”VFORM bse", "“liebt”VFORM fin", "COMPS ⟨…⟩", "COMPS ⟨ ⟩");
    List<String> colours =
        browser.all("#sheet .group-name").stream().map(name -> name.getCssValue("color")).toList();
    assertThat(colours.get(0)).isEqualTo(colours.get(1)).isNotEqualTo(colours.get(2));
  }

  @Test
  void showsEachEntryOfAClassWithItsOwnStrings() throws IOException {
    Entry[] entries =
        Tdl.entries("w := noun. x := [ A \"lieb\", B \"a\" ]. y := [ A \"sag\", B \"b\" ].")
            .toArray(Entry[]::new);
    browser.open(page(entries) + "#y");
    assertThat(browser.texts("#sheet .string")).containsExactly("“sag”", "“b”");
  }

  @Test
  void everyDisjunctionOfAGroupFollowsAClick() throws IOException {
    open(LIEBEN);
    assertThat(chosen()).isEmpty();
    browser.one("#sheet .string", "“liebt”").click();
    assertThat(chosen()).containsExactly("“liebt”", "fin");
    browser.one("#sheet .type", "bse").click();
    assertThat(chosen()).containsExactly("“lieben”", "bse");
    browser.one("#sheet .type", "bse").click();
    assertThat(chosen()).isEmpty();
  }

  @Test
  void innerGroupsAppearWithTheirCase() throws IOException {
    open(NOUN);
    browser.one("#groups .string", "“kniga”").click();
    assertThat(browser.texts("legend > .group-name")).containsExactly("n");
    assertThat(chosen()).contains("“kniga”");
    browser.all("#groups label").get(2).click();
    assertThat(browser.texts("legend > .group-name")).containsExactly("n", "c");
    browser.one("#groups .string", "“knigam”").click();
    browser.one("#unfold").click();
    assertThat(chosen()).contains("“knigam”", "pl", "dat").doesNotContain("“knigi”", "sg", "nom");
  }

  @Test
  void aLargeEntryOpensAsAnOutline() throws IOException {
    open(NOUN);
    assertThat(sheet()).contains("STEM").doesNotContain("INDEX", "REST");
    browser.one(".ellipsis").click();
    assertThat(sheet()).contains("STEM", "INDEX", "REST").doesNotContain("REF");
    browser.one("#unfold").click();
    assertThat(sheet()).contains("REF");
    browser.one("#fold").click();
    assertThat(sheet()).contains("STEM").doesNotContain("INDEX", "REST");
  }

  @Test
  void aTagMarksItsPartnersAndLeadsToItsValue() throws IOException {
    open(LIEBEN);
    browser.actions().moveToElement(browser.one(".tag", "2")).perform();
    assertThat(browser.texts(".partner")).containsExactly("2", "2", "2");

    open(NOUN);
    browser.one(".ellipsis").click();
    assertThat(sheet()).doesNotContain("REF");
    browser.actions().moveToElement(browser.one(".tag")).perform();
    assertThat(browser.all(".folded.partner")).hasSize(1);
    browser.one(".tag").click();
    assertThat(browser.one("#status").getText()).isEqualTo("Tag i at REST | MORE | REF (1 of 2)");
    assertThat(browser.texts(".node:has(> :focus)")).containsExactly("iref");
    browser.press(Keys.ENTER);
    assertThat(browser.one("#status").getText()).isEqualTo("Tag i at INDEX (2 of 2)");
  }

  @Test
  void foldsANodeAndShowsItAlone() throws IOException {
    open(LIEBEN);
    browser.one("button.feature", "CONT").click();
    assertThat(sheet()).doesNotContain("ARG1");
    browser.one(".folded").click();
    assertThat(sheet()).contains("ARG1");

    WebElement cont = browser.one("button.feature", "CONT");
    browser.actions().keyDown(Keys.SHIFT).click(cont).keyUp(Keys.SHIFT).perform();
    assertThat(sheet()).contains("ARG1").doesNotContain("PHON");
    browser.press(Keys.ESCAPE);
    assertThat(sheet()).contains("ARG1", "PHON");
    browser.one("#fold").click();
    assertThat(sheet()).contains("COMPS").doesNotContain("d2");
    browser.one("#unfold").click();
    assertThat(browser.all(".folded")).isEmpty();
  }

  @Test
  void searchesNamesAndStringsWithoutCaseOrAccents() throws IOException {
    open(LIEBEN, NOUN, Tdl.entry("über := prep."));
    browser.press("/", "UBER");
    assertThat(browser.texts(".result bdi")).containsExactly("über");
    browser.one("#search").clear();
    browser.one("#search").sendKeys("knigam", Keys.ENTER);
    assertThat(browser.one("#count").getText()).isEqualTo("1 of 3 entries");
    assertThat(browser.one("h1").getText()).isEqualTo("kniga");
    assertThat(chosen()).contains("“knigam”", "dat");
  }

  @Test
  void opensTheEntryThatTheAddressNames() throws IOException {
    browser.open(page(LIEBEN, Tdl.entry("über := prep.")) + "#%C3%BCber");
    assertThat(sheet()).isEqualTo("prep");
  }

  @Test
  void worksByKeyboard() throws IOException {
    open(NOUN, LIEBEN);
    browser.press("/", Keys.DOWN, Keys.DOWN, Keys.ENTER);
    assertThat(browser.one("h1").getText()).isEqualTo("lieben");
    tabTo("input[type=radio]");
    browser.press(Keys.DOWN, Keys.DOWN);
    assertThat(chosen()).containsExactly("“liebt”", "fin");

    tabTo("button.feature");
    browser.press(Keys.ENTER);
    assertThat(sheet()).doesNotContain("liebt");
    browser.press(Keys.SPACE, Keys.TAB, Keys.ENTER);
    assertThat(chosen()).containsExactly("“lieben”", "bse");
    browser.press(Keys.RIGHT);
    assertThat(chosen()).containsExactly("“liebt”", "fin");
    tabTo(".tag");
    assertThat(browser.texts(".partner")).containsExactly("1", "1");
  }

  private static void tabTo(String selector) {
    for (int i = 0; i < 20 && browser.all(selector + ":focus").isEmpty(); i++) {
      browser.press(Keys.TAB);
    }
    assertThat(browser.all(selector + ":focus")).hasSize(1);
  }

  @Test
  void onlyTheAvmScrollsSidewaysOnANarrowScreen() throws IOException {
    Window window = browser.driver().manage().window();
    Dimension wide = window.getSize();
    window.setSize(new Dimension(380, 700));
    try {
      open(Tdl.entry("x := [ A %d( \"" + "long".repeat(60) + "\", b ) ]."), LIEBEN);
      String overflows = "arguments[0].scrollWidth > arguments[0].clientWidth";
      assertThat(browser.evaluate(overflows, browser.one("html"))).isEqualTo(false);
      assertThat(browser.evaluate(overflows, browser.one("#sheet"))).isEqualTo(true);
      assertThat(browser.one("#sheet").getRect().x).isZero();
    } finally {
      window.setSize(wide);
    }
  }

  @ParameterizedTest
  @MethodSource("org.lexfactor.format.avm.ViewSamples#markup")
  void keepsMarkupAsText(String text) throws IOException {
    open(ViewSamples.everywhere(text), LIEBEN);
    assertThat(browser.texts("h1, #sheet :is(.type, .feature, .tag, .group-name, bdi, code)"))
        .containsExactly(text, text, text, text, text, text, text, "P", text);
    assertThat(browser.texts("#notes")).containsExactly(text + "\n" + text);
    assertThat(browser.texts(".result bdi")).containsExactly(text, "lieben");
    assertThat(browser.driver().getTitle()).isEqualTo(text);
    browser.one(".tag").click();
    assertThat(browser.one("#status").getText()).contains(text);
  }

  @Test
  void offersThousandsOfCasesInAMenu() throws IOException {
    String forms = IntStream.rangeClosed(1, 3_000).mapToObj(i -> "t" + i).collect(joining(", "));
    open(Tdl.entry("x := [ A %d( " + forms + " ), B %d( " + forms + " ) ]."));
    browser.one(".ellipsis").click();
    browser.one("select").sendKeys(Keys.END);
    assertThat(chosen()).containsExactly("t3000", "t3000");
    browser.press(Keys.HOME);
    assertThat(browser.texts("#sheet .more")).containsExactly("2,940 more", "2,940 more");
    browser.one("#sheet .more").click();
    assertThat(sheet()).contains("t61");
  }

  @Test
  void listsThousandsOfGroupsAFewAtATime() throws IOException {
    open(Tdl.entry("x := [ A < " + "a | b, ".repeat(4_999) + "a | b > ]."));
    assertThat(browser.all("legend")).hasSize(60);
    browser.one("#groups .more", "4,940 more groups").click();
    assertThat(browser.all("legend")).hasSize(120);
  }

  @Test
  void followsATagToTheEndOfALongListOrPath() throws IOException {
    for (Entry entry : List.of(ViewSamples.longList(10_000), ViewSamples.deep(Limits.NESTING))) {
      open(entry);
      assertThat(browser.all("#sheet .string")).isEmpty();
      browser.one(".tag").click();
      assertThat(browser.all("#sheet :focus + .string")).hasSize(1);
      assertThat(browser.texts("#sheet .node")).hasSizeLessThan(100);
    }
  }

  @Test
  void anEmptyLexiconSaysSo() throws IOException {
    open();
    assertThat(browser.one("#count").getText()).isEqualTo("0 entries");
  }
}
