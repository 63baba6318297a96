package org.lexfactor.format.html;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SmallGrammar;

/** Uses the pages of {@code forms}, {@code lookup} and {@code diff} in a real browser. */
class TablePageTest extends BrowserTest {
  private static final String GERMAN = "lexicon-samples/german";
  private static final String TYPES =
      """
      case := *top*. direct := case. nom := direct. acc := direct. dat := case.
      number := *top*. sg := number. pl := number.
      state := *top*. free := state. bound := state.
      noun := sign & [ CASE case, NUM number, STATE state ].
      inflected := noun & plural.
      """;

  private void open(String html) throws IOException {
    browser.open(saved(html));
  }

  /** Returns the noun "ka", with a rule for each suffix and the features that follow it. */
  private SmallGrammar noun(String... suffixes) {
    return new SmallGrammar(folder)
        .types(TYPES)
        .entries("ka := noun & [ STEM < \"ka\" >, STAGE bare ].")
        .rules(
            Stream.of(suffixes)
                .map(rule -> rule.split(" ", 2))
                .map(
                    rule ->
                        "add-%s := %%suffix (* %s) inflected & [ %s ].\n"
                            .formatted(rule[0], rule[0], rule[1]))
                .collect(joining()));
  }

  private void openGrid(SmallGrammar grammar) throws IOException {
    open(grammar.run("forms", "--show", "CASE", "--show", "NUM", "--to", "html").ok());
  }

  /** Returns rows as they are seen, with the rows and columns that a cell spans if several. */
  @SuppressWarnings("unchecked")
  private static List<String> rows(String selector) {
    return (List<String>)
        browser.evaluate(
            """
            [...document.querySelectorAll(arguments[0])].map(row => [...row.cells].map(cell =>
              cell.innerText.trim().replace(/\\s+/g, ' ') +
              (cell.rowSpan * cell.colSpan > 1 ? ` ${cell.rowSpan}x${cell.colSpan}` : '')).join('|'))
            """,
            selector);
  }

  @Test
  void aGridShowsGapsSharedCellsAndSpans() throws IOException {
    openGrid(
        noun(
            "s CASE direct, NUM pl",
            "n CASE nom, NUM sg",
            "m CASE acc, NUM sg",
            "i CASE dat, NUM sg",
            "e CASE dat, NUM sg"));

    assertThat(rows("tr"))
        .containsExactly(
            "CASE 2x1|NUM 1x2", "sg|pl", "nom|kan|kas 2x1", "acc|kam", "dat|kai kae|—");
    assertThat(browser.all(".gap")).hasSize(1);
    assertThat(browser.texts(".outside .form")).containsExactly("ka");

    browser.one("#swap").click();
    assertThat(rows("tbody tr")).containsExactly("sg|kan|kam|kai kae", "pl|kas 1x2|—");
  }

  @Test
  void aSupertypeBesideItsSubtypeHasItsOwnRowAndLeavesNoFalseGap() throws IOException {
    openGrid(noun("o CASE direct, NUM sg", "m CASE acc, NUM sg", "n CASE nom, NUM pl"));

    assertThat(rows("tbody tr"))
        .containsExactly("direct|kao|", "nom|see direct|kan", "acc|kam|—", "dat|—|—");
  }

  @Test
  void aValueThatOnlyOtherEntriesHaveIsAGap() throws IOException {
    openGrid(
        noun()
            .entries(
                """
                milk := noun & [ STEM < "milk" >, CASE nom, NUM sg ].
                oats := noun & [ STEM < "oats" >, CASE nom, NUM pl ].
                oh := word & [ STEM < "oh" > ].
                """));

    assertThat(rows(".grid tbody tr")).containsExactly("nom|milk|—", "nom|—|oats");
    assertThat(rows(".list tbody tr")).containsExactly("oh|");
  }

  @Test
  void aThirdAxisIsNested() throws IOException {
    SmallGrammar grammar =
        noun(
            "a STATE free, CASE nom, NUM sg",
            "b STATE free, CASE dat, NUM pl",
            "c STATE bound, CASE nom, NUM pl");
    open(
        grammar
            .run("forms", "--show", "STATE", "--show", "CASE", "--show", "NUM", "--to", "html")
            .ok());

    assertThat(rows("tbody tr"))
        .containsExactly(
            "free 3x1|nom|kaa|—",
            "acc|—|—",
            "dat|—|kab",
            "bound 3x1|nom|—|kac",
            "acc|—|—",
            "dat|—|—");
  }

  @Test
  void aSearchKeepsWholeParadigmsAndAFormOpensItsChains() throws IOException {
    open(Cli.run("forms", GERMAN, "--show", "NUM", "--show", "CASE", "--to", "html").ok());

    browser.press("/", "BUCHERN");
    assertThat(browser.texts("h2")).containsExactly("buch");
    assertThat(browser.texts("mark")).containsExactly("Büchern");
    assertThat(rows("tbody tr")).containsExactly("sg|Buch 1x4", "pl|Bücher 1x3|Büchern");

    browser.one("mark").click();
    assertThat(rows("tbody tr")).endsWith("pl|Bücher 1x3|Büchern plural + dative-plural");

    browser.one("#search").sendKeys(" comparative");
    assertThat(browser.all("section")).isEmpty();
  }

  @Test
  void awkwardTextStaysText() throws IOException {
    List<String> words = List.of("</script><b>x", "<!--<script>", "\"a'&amp;", "שלום", "q\u0303");
    String entries =
        IntStream.range(0, words.size())
            .mapToObj(
                i ->
                    "w%d := noun & [ STEM < \"%s\" >, CASE nom, NUM sg ].\n"
                        .formatted(i, words.get(i).replace("\"", "\\\"")))
            .collect(joining());
    openGrid(noun().entries(entries));

    assertThat(browser.texts(".form")).isEqualTo(words);
    assertThat(browser.texts(".form:dir(rtl)")).containsExactly("שלום");
    browser.one("#search").sendKeys("</script>");
    assertThat(browser.texts("h2")).containsExactly("w0");
  }

  @Test
  void lookupIsOneTableThatExplainsUnknownWords() throws IOException {
    open(new SmallGrammar(folder).run("lookup", "dogs", "cat", "--to", "html").out());

    assertThat(rows("tbody tr"))
        .containsExactly("dogs|dog|pl", "cat|unknown: no stem and affixes spell it 1x2");
    browser.one("#search").sendKeys("unknown");
    assertThat(browser.texts("td.form")).containsExactly("cat");
  }

  @Test
  void diffIsOneTable() throws IOException {
    Path old = new SmallGrammar(folder.resolve("old")).folder();
    Path now =
        new SmallGrammar(folder.resolve("new")).rules("pl := %suffix (* z) plural.").folder();
    open(Cli.run("diff", old, now, "--to", "html").out());

    assertThat(browser.texts("th")).containsExactly("change", "form", "entry", "rules", "detail");
    assertThat(rows("tbody tr"))
        .containsExactlyInAnyOrder("removed|dogs|dog|pl|", "added|dogz|dog|pl|");
  }

  @Test
  void aLongTableIsDrawnInPortions() throws IOException {
    Path grammar = new SmallGrammar(folder).folder();
    open(Cli.pipe("dogs\n".repeat(1_200), "lookup", grammar, "--to", "html").ok());

    assertThat(browser.texts("td.form")).hasSize(1_000);
    browser.one(".more", "200 more rows").click();
    assertThat(browser.texts("td.form")).hasSize(1_200);
    assertThat(browser.one(".more").isDisplayed()).isFalse();
  }

  @Test
  void aPageThatIsCutShortSaysSo() throws IOException {
    String html = new SmallGrammar(folder).words("dog", "cat").run("forms", "--to", "html").ok();
    open(html);
    assertThat(browser.texts("h2")).containsExactly("dog", "cat");
    assertThat(browser.one("#cut").isDisplayed()).isFalse();

    open(html.substring(0, html.lastIndexOf("cats")));
    assertThat(browser.texts("h2")).containsExactly("dog");
    assertThat(browser.one("#cut").isDisplayed()).isTrue();
  }

  @Test
  void theFormThatWasSearchedForComesBeforeTheOthersOfItsLemma() throws IOException {
    open(Cli.pipe("ox\toxen\tN;PL\nox\tox\tN;SG\n", "forms", "-", "--to=html").ok());

    browser.search("ox");

    assertThat(browser.texts("td.form")).containsExactly("ox", "oxen");
  }
}
