package org.lexfactor.format.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.RandomTable;

/** Uses the pages of a lexicon's classes, and of its audit, in a real browser. */
class GridPageTest extends BrowserTest {
  private static final String LATIN = "lexicon-samples/data/latin.unimorph";

  /** Reads each visible form with all headings over it and beside it, by where they are drawn. */
  private static final String FORMS_BY_POSITION =
      """
      [...document.querySelectorAll('td .word')].filter(word => word.checkVisibility()).flatMap(word => {
        const [table, cell] = [word.closest('table'), word.closest('td').getBoundingClientRect()];
        const heads = scope => [...table.querySelectorAll(`[scope=${scope}]`)];
        const lines = (scope, from, to) => {
          const box = head => head.getBoundingClientRect();
          const middles = heads(scope).filter(head => !head.nextElementSibling?.matches('[scope=row]'))
            .filter(head => scope === 'row' || !head.parentNode.nextElementSibling)
            .map(head => (box(head)[from] + box(head)[to]) / 2).filter(at => cell[from] < at && at < cell[to]);
          return heads(scope).length === 0 ? [[]] : middles.map(at =>
            heads(scope).filter(head => box(head)[from] < at && at < box(head)[to]).map(head => head.textContent));
        };
        return lines('row', 'top', 'bottom').flatMap(row => lines('col', 'left', 'right').map(column =>
          word.textContent + ' ' + [table.caption.textContent, ...row, ...column].join(' ').split(' ')
            .filter(value => value && value !== '(none)').sort().join(';')));
      })
      """;

  private void open(String command, Object lexicon, Object... options) throws IOException {
    Stream<Object> words =
        Stream.concat(Stream.of(command, lexicon, "--to=html"), Stream.of(options));
    browser.open(saved(Cli.run(words.toArray()).out()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void eachFormStandsUnderItsTagWhetherTheWindowIsWideOrNarrow(int seed) throws IOException {
    List<String> rows = RandomTable.rows(new Random(seed));
    String lemma = rows.get(0).split("\t")[0];
    List<String> expected =
        rows.stream()
            .map(row -> row.split("\t"))
            .filter(row -> row[0].equals(lemma))
            .map(
                row ->
                    row[1]
                        + " "
                        + Stream.of(row[2].split(";")).sorted().collect(Collectors.joining(";")))
            .toList();
    open("paradigms", Files.write(folder.resolve("table"), rows), "--entry", lemma);

    assertThat(browser.strings(FORMS_BY_POSITION)).containsExactlyInAnyOrderElementsOf(expected);
    browser.narrow();
    assertThat(browser.strings(FORMS_BY_POSITION)).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(browser.overflowing()).isEmpty();
  }

  @Test
  void aClassHasItsEndingsSetOffAndItsSyncreticCellsJoined() throws IOException {
    open("paradigms", LATIN);

    assertThat(browser.texts("h2"))
        .startsWith("aqua and 11 more 10 cells = 2 × 5", "ager and 1 more 10 cells = 2 × 5");
    assertThat(browser.texts("section:first-child td[rowspan='2'] i")).containsExactly("aqu");
    assertThat(browser.texts("section:first-child td[rowspan='2'] b")).containsExactly("ae");
  }

  @Test
  void aSearchFindsAClassByALemmaAFormOrAnEndingAndShowsThatMember() throws IOException {
    open("paradigms", LATIN);

    browser.search("LIBER");
    assertThat(browser.texts("section:not([hidden]) .found")).containsExactly("Here: liber");
    assertThat(browser.texts("section:not([hidden]) .word")).startsWith("liber", "libri");

    browser.search("lunarum");
    assertThat(browser.texts("section:not([hidden]) .found"))
        .containsExactly("Here: lunarum (luna)");
    assertThat(browser.texts(".word.hit")).containsExactly("lunarum");

    browser.search("-orum");
    assertThat(browser.texts("section:not([hidden]) .hit")).containsExactly("orum");
    assertThat(browser.texts("section:not([hidden]) .word")).startsWith("ager");

    browser.search("terra");
    browser.search("");
    assertThat(browser.texts("section:not([hidden]) h2 bdi"))
        .containsExactly("aqua", "ager", "familia", "stella", "terra");
  }

  @Test
  void anAuditMarksTheOddCellsOfEachLexeme() throws IOException {
    open("audit", LATIN);

    assertThat(browser.texts("#summary")).containsExactly("found 3 problems in 3 of 17 lexemes");
    assertThat(browser.texts("h2")).containsExactly("familia", "stella", "terra");
    assertThat(browser.texts("td .extra")).containsExactly("familias");
    assertThat(browser.texts("td .odd, td .expected")).containsExactly("stelarum", "stellarum");
    assertThat(browser.texts("td .gap")).containsExactly("terras");
    assertThat(browser.strings(FORMS_BY_POSITION)).contains("stelarum GEN;N;PL", "terras ACC;N;PL");
    assertThat(browser.firstSheet(folder)).contains("true irregularities", "familias");

    browser.search("stelarum");
    assertThat(browser.texts("section:not([hidden]) h2")).containsExactly("stella");
  }

  @Test
  void awkwardTextStaysText() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("{{script}}"), "\"'<b>\t\"'<b>x\tN;<I>\n\"'<b>\t\"'<b>&amp;\tN;PL\n");
    open("paradigms", table, "--from=unimorph");

    browser.search("<b>&amp;");
    browser.search("\"'<b>&amp;");
    assertThat(browser.texts("h1")).containsExactly("Paradigms of {{script}}");
    assertThat(browser.texts("td .word")).containsExactlyInAnyOrder("\"'<b>x", "\"'<b>&amp;");
    assertThat(browser.texts("th")).contains("<I>");
    assertThat(browser.texts("mark")).containsExactly("\"'<b>&amp;");
  }
}
