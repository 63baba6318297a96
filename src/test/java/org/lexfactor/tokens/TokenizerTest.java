package org.lexfactor.tokens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lexfactor.model.Position;

class TokenizerTest {
  private final List<String> warnings = new ArrayList<>();

  private List<String> split(String file, String sentence) {
    return new Repp(
            "x.rpp",
            file,
            (position, message, remedies) -> warnings.add(position.describe(message)))
        .split(sentence, new Position("suite", 7, 1));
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
  void whatIsNotAppliedIsNamed() {
    assertThat(split(">xml\n<more.rpp\n=<.*>\n+x\ty\n>9", "a b")).containsExactly("a", "b");
    assertThat(warnings).hasSize(5).allMatch(warning -> warning.contains("is not applied"));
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
        .hasMessageStartingWith("x.rpp:2:1: this is no regular expression");
    assertThatThrownBy(() -> split("!a b", "a"))
        .hasMessageStartingWith("x.rpp:1:1: a rewrite rule needs a tab");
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
