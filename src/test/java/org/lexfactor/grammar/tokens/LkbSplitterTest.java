package org.lexfactor.grammar.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SmallScript;

/** Scripts without a preprocessor. The tokens follow the LKB's preprocess-sentence-string. */
class LkbSplitterTest {
  private final Sentences sentences;
  private final SmallScript script;

  LkbSplitterTest(@TempDir Path folder) {
    sentences = new Sentences(folder);
    script = new SmallScript(sentences.grammar.words("dog", "cat"));
  }

  private String split(String sentence) {
    return String.join(" ", sentences.split(script.file(), sentence));
  }

  @Test
  void checkTakesTheWordsAroundAHyphen() {
    assertThat(Cli.pipe("dog-cat", "check", script.file(), "-").ok()).doesNotContain("unknown");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (dog-cat),a_b=c.    | dog cat a b c
          «$5» 10% #1。       | «$5» 10% #1。
          dog's dogs' 'em ' x | dog s dogs s 'em x
          cats'               | cats s
          """)
  void theLkbsOwnPunctuationCountsAsSpace(String sentence, String tokens) {
    assertThat(split(sentence)).isEqualTo(tokens);
    assertThat(sentences.warnings).isEmpty();
  }

  @Test
  void aScriptMayNameOtherCharacters() {
    script.globals(
        """
        (defparameter *punctuation-characters*
          (append '(#\\Space #\\; #\\( #\\" #\\X #\\− #\\😀) (list #\\ideographic_full_stop #\\U+2026)))
        (defun alphanumeric-or-extended-p (c) (not (member c *punctuation-characters*)))
        """);
    assertThat(split("a-x;b(c\"dXe−f😀g。h…i\tj")).isEqualTo("a-x b c d e f g h i j");
    assertThat(sentences.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (setf *punctuation-characters* '(#\\! #+:ics #\\-)) | a-b | can decide #+:ics
          (setf *punctuation-characters* (mine))              | a-b | split at white space
          (setf *punctuation-characters* '(#\\no_such_name))  | a-b | split at white space
          (defun preprocess-sentence-string (s) s)            | a b | this function is not run
          (defun alphanumeric-or-extended-p (c) t)            | a b | this function is not run
          """)
  void whatOnlyLispCouldTellGetsAWarning(String forms, String tokens, String warning) {
    script.globals(forms);
    assertThat(split("a-b!")).isEqualTo(tokens);
    assertThat(sentences.warnings).singleElement().asString().contains("globals.lsp:8:", warning);
  }
}
