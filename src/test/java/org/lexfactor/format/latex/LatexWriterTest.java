package org.lexfactor.format.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lexfactor.format.avm.ViewSamples;
import org.lexfactor.model.Entry;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.threads.DeepStack;
import org.lexfactor.testing.Tdl;

class LatexWriterTest {
  /** LaTeX's commands for single characters. */
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "backslash", "\\",
          "braceleft", "{",
          "braceright", "}",
          "asciicircum", "^",
          "asciitilde", "~",
          "asciigrave", "`",
          "quotesingle", "'",
          "less", "<",
          "greater", ">",
          "bar", "|");

  /** One printed character: a command for it, or one that is plain to TeX and to langsci-avm. */
  private static final Pattern PRINTED =
      Pattern.compile(
          "\\\\text([a-z]+)\\{}|\\\\texttt\\{\\\\symbol\\{(34)}}|\\\\symbol\\{(\\d+)}"
              + "|\\\\([#$%&_ ])|\\{(\\*)}|(?:\\\\/)?([^\\\\{}#$%&_^~\"'`|<>()\\[\\]!])");

  private final LatexWriter writer = new LatexWriter(ListTypes.DEFAULT);

  private String write(Entry entry) {
    return DeepStack.call(() -> writer.entry(entry));
  }

  @Test
  void writesLiebenWithItsGroupsAsSubscripts() {
    assertThat(write(ViewSamples.LIEBEN))
        .contains("\\textbf{lieben}")
        .containsIgnoringWhitespaces(
            """
            \\avm{[
              phon & $\\mbox{\\{ \\textnormal{``lieben''} & \\\\ \\textnormal{``liebt''} \\}}_{d_{1}}$ \\\\
              vform & $\\mbox{\\{ \\type{bse} & \\\\ \\type{fin} \\}}_{d_{1}}$ \\\\
              subj & \\tag{1} \\\\
              comps & $\\mbox{\\{ <[ vform & \\type{bse} \\\\ cont & \\tag{2} ]> & \\\\ <\\,> \\}}_{d_{2}}$ \\\\
              cont & [ \\type*{lieben} \\\\ arg1 & \\tag{1} \\\\ arg2 & \\tag{2} ] \\\\
              slash & $\\mbox{\\{ <\\,> & \\\\ <[ vform & \\type{bse} \\\\ cont & \\tag{2} ]> \\}}_{d_{2}}$
            ]}
            """);
  }

  @Test
  void writesListsAndUnnamedDisjunctions() {
    assertThat(write(Tdl.entry("x := [ A < a, ... >, B < a . #r >, C a | b ].")))
        .containsIgnoringWhitespaces(
            "a & < \\type{a}, \\ldots >",
            "b & < \\type{a} $\\mid$ \\tag{r} >",
            "c & \\{ \\type{a} & \\\\ \\type{b} \\} ]");
  }

  @Test
  void writesTheDisjunctionsOfAMatrixAsItsLastRows() {
    assertThat(write(Tdl.entry("x := ( s | t ) & [ A a ] & ( u | v ).")))
        .containsIgnoringWhitespaces(
            "[ a & \\type{a} \\\\ \\type*{\\{ \\type{s} & \\\\ \\type{t} \\}} \\\\",
            "\\\\ \\{ \\type{u} & \\\\ \\type{v} \\} ]");
  }

  @Test
  void keepsTheCaseOfFeaturesWhereItMatters() {
    Entry entry = Tdl.entry("x := [ Case nom ].");
    assertThat(write(entry)).contains("case &");
    assertThat(write(entry.withIgnoresCase(false))).contains("Case &");
  }

  @ParameterizedTest
  @MethodSource("org.lexfactor.format.avm.ViewSamples#markup")
  void keepsMarkupAsText(String text) {
    String escaped = Tex.escape(text);
    assertThat(PRINTED.matcher(escaped).replaceAll("")).isEmpty();
    assertThat(String.join("", PRINTED.matcher(escaped).results().map(this::printed).toList()))
        .isEqualTo(text);

    String harmless = write(ViewSamples.everywhere("WORD"));
    assertThat(harmless.split("WORD")).hasSize(ViewSamples.PLACES + 1);
    assertThat(write(ViewSamples.everywhere(text))).isEqualTo(harmless.replace("WORD", escaped));
    assertThat(writer.verbatim(text)).isEqualTo(writer.verbatim("WORD").replace("WORD", escaped));
  }

  private String printed(MatchResult match) {
    int group = 1;
    while (match.group(group) == null) {
      group++;
    }
    return switch (group) {
      case 1 -> SYMBOLS.get(match.group(1));
      case 2, 3 -> Character.toString(Integer.parseInt(match.group(group)));
      default -> match.group(group);
    };
  }

  @Test
  void keepsTexFromJoiningOrDroppingCharacters() {
    assertThat(Tex.escape("--a,,  b\n\n")).startsWith("-\\/-a,\\/, \\ b").doesNotContain("\n");
  }

  @Test
  void cutsATallEntryIntoPiecesThatFitAPage() {
    String tall = "[ " + "F a, ".repeat(29) + "F a ]";
    String tex = write(Tdl.entry("x := [ A #1 & " + tall + ", B " + tall + ", C #1 ]."));
    assertThat(tex).contains("a & \\tag{1}\\,$A_{1}$", "$A_{1} = {}$").doesNotContain("A_{2}");
    assertThat(tex.split("f & ")).hasSize(60 + 1);
  }

  @Test
  void cutsTheDeepestEntryIntoPiecesThatTexCanNest() {
    String tex = write(ViewSamples.deep(Limits.NESTING));
    assertThat(tex.split("F & ")).hasSize(Limits.NESTING + 1);
    assertThat(tex.split("\\\\avm")).allMatch(piece -> piece.split("\\[").length - 1 <= 10);
  }

  @Test
  void writesALongList() {
    assertThat(write(ViewSamples.longList(10_000)).split("\\{item}")).hasSize(10_000);
  }
}
