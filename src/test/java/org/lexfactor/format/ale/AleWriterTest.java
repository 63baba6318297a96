package org.lexfactor.format.ale;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.support.threads.DeepStack;
import org.lexfactor.testing.Tdl;

class AleWriterTest {
  private static String write(String tdl, String... orthPath) {
    AleWriter writer = new AleWriter(ListTypes.DEFAULT, List.of(orthPath));
    return DeepStack.call(() -> Tdl.entries(tdl).stream().map(writer::entry).collect(joining()));
  }

  private static String write(Entry entry, String... orthPath) {
    return new AleWriter(ListTypes.DEFAULT, List.of(orthPath)).entry(entry);
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\s+", " ").replace("( ", "(").replace(" )", ")");
  }

  private static String repeat(int times, IntFunction<String> item) {
    return IntStream.range(0, times).mapToObj(item).collect(joining(", "));
  }

  @Test
  void liebenHasTwoWordsWithTwoSolutionsEach() throws IOException {
    String text = write(Files.readString(Path.of("lexicon-samples/lieben.tdl")), "phon");

    List<Entry> words = Export.entries(text);
    assertThat(words).extracting(Entry::name).containsExactly("lieben", "liebt");
    assertThat(words).extracting(word -> Export.solutions(word.root())).containsExactly(2L, 2L);
    assertThat(text).containsOnlyOnce("arg1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          [ A %d(p, q), B %d(r, s) ]                 => (a:p, b:r ; a:q, b:s)
          [ F [ A %d(p, q), B %d(r, s) ], C p | q ]  => f:(a:p, b:r ; a:q, b:s), c:(p ; q)
          [ A %d(p, *top*), B %d(r, s) ]             => a:bot, (a:p, b:r ; b:s)
          [ A %d(p, q, p) ]                          => a:(p ; q)
          [ A %d(%d(p, q), %d(r, s)) ]               => a:(p ; s)
          [ A %d(%e(p, q), r), B %e(s, t) ]          => (a:(p ; r), b:s ; a:(q ; r), b:t)
          #r & p & q & [ A #r, B #once ]             => X1, p, q, a:X1, b:bot
          [ A < p, q >, B < p, ... >, C < >, D < p . #t >, E #t ] \
            => a:[p, q], b:[p|list], c:[], d:[p|X1], e:X1
          [ A [ FIRST p, REST cons ] ]               => a:(hd:p, tl:ne_list)
          [ A Noun, B noun, +C +, MOD gen ]          => a:'Noun', b:'Noun', '+c':('+'), (mod):(gen)
          [ A "it's 50% \\\\ <b>", B "rule", C a_ ]  => a:(a_ 'it''s 50% \\\\ <b>'), b:(a_ (rule)), c:(a_ _)
          *top*                                      => bot
          """)
  void writesDescriptions(String tdl, String description) {
    assertThat(oneLine(write("x__1 := " + tdl + "."))).isEqualTo("x ---> " + description + ".");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          [ W < "a" > ]                                        => a
          [ W < "ad", "hoc" > ]                                => ad hoc
          [ W <! "a", "b" !> ]                                 => a b
          [ W < "a" | "b", "c" | "d" > ]                       => a c/a d/b c/b d
          [ W < "a" . %d(< >, < "b" >) > ]                     => a/a b
          [ W #w, F [ G #w ], F [ G %d("a", "b") ], H %d(p, q) ] => a/b
          [ W #w, F #f & [ G #w ], H %d(#f, #f) & [ G "a" ] ]  => a
          [ W "a" & %d("a", "b"), F %d(p, q) ]                 => a
          [ W "ignored", _WORD "a" | "b" ]                     => a/b
          """)
  void findsTheWords(String tdl, String words) {
    assertThat(Export.entries(write("x := " + tdl + ".", "w")))
        .extracting(Entry::name)
        .containsExactly(words.split("/", -1));
  }

  @Test
  void leavesTheListedWordOutAndTheListedNamesAlone() {
    assertThat(oneLine(write("x := [ _WORD \"a\" & %d(\"a\", \"b\"), REST %d(null, e_list) ].")))
        .isEqualTo("a ---> rest:null.");
  }

  @Test
  void takesAGrammarsOwnListTypes() {
    ListTypes lists = new ListTypes("*list*", "*cons*", "*null*", "*diff-list*", "CAR", "CDR");
    Entry entry = Tdl.entry("x := [ A *cons* & [ CAR \"a\", CDR *null* ], B *list* ].");

    assertThat(oneLine(new AleWriter(lists, List.of("A", "car")).entry(entry)))
        .isEqualTo("a ---> a:[(a_ a)], b:list.");
  }

  @Test
  void entriesOfOneNameGetMacrosOfTheirOwn() {
    String entry = "x := t & [ W \"a\" | \"b\" ].\n";

    assertThat(write(entry + entry, "W")).contains("lex_x_1 macro", "lex_x_2 macro");
  }

  @Test
  void namesFromXmlKeepTheirCase() {
    Node root =
        Node.of(
            new Feature("GRößE", Node.of(new Type("Sie"))),
            new Feature("agrNum", Node.of(new Type("sie"))),
            new Feature("W", Node.of(new Text("a\nb"))));

    assertThat(oneLine(write(Entry.of("public", root).withDocumentation("One.\rTwo."))))
        .isEqualTo(
            ":- encoding(utf8). % One. % Two. (public) --->"
                + " 'größe':'Sie', agrNum:sie, w:(a_ 'a\\xa\\b').");
  }

  @Test
  void anAmbiguousPathMustBeExact() {
    Entry entry =
        Entry.of(
            "x",
            Node.of(
                new Feature("Phon", Node.of(new Text("a"))),
                new Feature("phon", Node.of(new Text("b")))));

    assertThat(write(entry, "Phon")).startsWith("a --->");
    assertThatThrownBy(() -> write(entry, "PHON")).hasMessageContaining("could mean Phon or phon");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          [ W "a", A ^a+$ ]             => ALE has no value like the pattern ^a+$
          %suffix (* s) [ W "a" ]       => only TDL can hold the affix
          [ W a ]                       => no string or list of strings at W
          [ W "a" | < > ]               => no string or list of strings at W
          [ W #c & < "a" . #c > ]       => no string or list of strings at W
          [ A "a" ]                     => no string or list of strings at W
          [ W "a" & "b" ]               => it has no reading
          [ _WORD #w & "a", A #w ]      => _WORD has a tag
          [ W < "a" >, HD b ]           => the features FIRST and HD would both be hd
          """)
  void refusesWhatAleCannotHold(String tdl, String message) {
    assertThatThrownBy(() -> write("x := " + tdl + ".", "W"))
        .isInstanceOf(LexiconException.class)
        .hasMessageStartingWith("test.tdl:1:1: ")
        .hasMessageContaining(message);
  }

  @Test
  void refusesAChainOfSharedInnerGroupsThatMultipliesOut() {
    String chain = repeat(40, i -> "F%d %%d%d(%%e%d(p, q), %%e%d(r, s))".formatted(i, i, i, i + 1));

    assertThatThrownBy(() -> write("x := [ " + chain + " ].")).hasMessageContaining("the limit of");
  }

  @Test
  void independentGroupsStayApart() {
    String groups = repeat(200, i -> "A%d %%d%d(p, q), B%d %%d%d(r, s)".formatted(i, i, i, i));

    String text = write("x := [ W \"a\" | \"b\", " + groups + " ].", "W");

    assertThat(text.chars().filter(c -> c == ';')).hasSize(200);
  }

  @Test
  void aGroupInsideManyOthersIsChosenFirst() {
    String groups = repeat(100, i -> "A%d %%d%d(%%e(p, q), r)".formatted(i, i));

    String text = write("x := [ " + groups + ", B %e(s, t) ].");

    assertThat(text.chars().filter(c -> c == ';')).hasSize(1 + 2 * 100);
  }

  @Test
  void longListsAndDeepNestingStayLinear() {
    String list = "x := [ W \"a\", A < " + repeat(10_000, i -> "p | q") + " > ].";
    String deep =
        "x := [ B %d(p, q), A "
            + "t & [ A ".repeat(50_000)
            + "%d(r, s)"
            + " ]".repeat(50_001)
            + ".";

    assertThat(write(list, "W").length()).isBetween(10_000, 20 * 10_000);
    assertThat(write(deep).length()).isBetween(50_000, 120 * 50_000);
  }
}
