package org.lexfactor.grammar.tokens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexfactor.model.Position;

class TokenizerTest {
  private final Sentences sentences;
  private final List<String> warnings;

  TokenizerTest(@TempDir Path folder) {
    sentences = new Sentences(folder);
    warnings = sentences.warnings;
  }

  private List<String> split(String file, String sentence) {
    return sentences.split(file, sentence);
  }

  @Test
  void rulesApplyInOrderAndAGroupUntilNothingChanges() {
    String file =
        ";; comment\r\n@version\r\n:[ =]\r\n#1\r\n!([^ ])([?!])( |$)\t\t\\1 \\2\\3\r\n#\r\n!n't\t $not\r\n>1\r\n#2\r\n!a\tb\r\n#\r\n";
    assertThat(split(file, "can't a=b?!?")).containsExactly("ca", "$not", "a", "b", "?", "!", "?");
    assertThat(warnings).isEmpty();
  }

  @Test
  void patternsAreReadAsInPerl() {
    assertThat(split(":[][&&{ ]", "a[b]c&d{e f")).containsExactly("a", "b", "c", "d", "e", "f");
    assertThat(split(":[[:digit:][:space:]]|{x|y{2}", "a1b c{xdyye"))
        .containsExactly("a", "b", "c", "d", "e");
    assertThat(split(":\\W\n!(q)?z\t\\1", "süß, jaz")).containsExactly("süß", "ja");
  }

  @Test
  void aReplacementMayHaveABackslashOrADigitAfterAGroup() {
    assertThat(split("!(a)\t\\12\\\\1", "a")).containsExactly("a2\\1");
    assertThat(split("!" + "(.)".repeat(10) + "\t\\10\\1", "abcdefghij")).containsExactly("ja");
  }

  /** The expected texts are those of PyDelphin, except that it lets an empty match part a mask. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          !-⇥_                     | a-1-2-3-4-b | a_1-2_3-4_b
          !1-⇥                     | 1-2,1-a     | 1-2,a
          !(\\d)(\\d)⇥\\1_\\2      | 01-23-45    | 0_1-2_3-4_5
          !(\\d)(-)⇥\\1_\\2        | 1-2,1-a     | 1-2,1_-a
          !(?<=-)⇥_                | 1-2,a-b     | 1-2,a-_b
          !(\\d-.)⇥\\1\\1          | 1-2,1-a     | 1-2,1-a1-a
          !([^=]+)=(.+)⇥\\2=\\1    | 1-2=3-4     | 1-2=3-4
          !x⇥yyy↵!y⇥↵!-⇥_          | x1-2x-      | 1-2_
          =-\\d-\\d↵!-⇥_           | 1-2-3-a     | 1-2-3_a
          """)
  void noRuleChangesWhatIsMasked(String rules, String sentence, String expected) {
    String file = "=\\d-\\d\n" + rules.replace('⇥', '\t').replace('↵', '\n');
    assertThat(split(file, sentence)).containsExactly(expected);
    assertThat(warnings).isEmpty();
  }

  @Test
  void whatIsNotAppliedIsNamed() {
    assertThat(split(">xml\n<more.rpp\n+x\ty\n>9", "a b")).containsExactly("a", "b");
    assertThat(warnings).hasSize(4).allMatch(warning -> warning.contains("is not applied"));
    assertThat(warnings.get(0)).startsWith("x.rpp:1:1: the module xml");
  }

  @Test
  void aGroupThatNeverEndsIsNamed() {
    assertThat(split("!a\tb\n#1\n!b\tc", "a")).containsExactly("b");
    assertThat(warnings).singleElement().asString().startsWith("x.rpp:2:1: no line # ends");
  }

  @Test
  void faultyRulesAreRefusedWithAPlace() {
    assertThatThrownBy(() -> split("\n!(\tx", "a"))
        .hasMessageContaining("x.rpp:2:1: this is no regular expression");
    assertThatThrownBy(() -> split("!a b", "a"))
        .hasMessageContaining("x.rpp:1:1: a rewrite rule needs a tab");
    assertThatThrownBy(() -> split("#1\n!a\taa\n#\n>1", "a"))
        .hasMessageStartingWith("suite:7:1: ")
        .hasMessageContaining("without end");
    assertThatThrownBy(() -> split("#1\n>1\n#\n>1", "a")).hasMessageContaining("without end");
  }

  @Test
  void withoutAPreprocessorPunctuationIsStrippedUnlessItBelongsToAWord() {
    assertThat(Tokenizer.PLAIN.split("«Ja», ts' -- a-b\u00A0c?!", Position.NONE, "ts'"::equals))
        .containsExactly("Ja", "ts'", "a-b", "c");
  }
}
