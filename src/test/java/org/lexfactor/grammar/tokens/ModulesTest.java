package org.lexfactor.grammar.tokens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.testing.SmallGrammar;
import org.lexfactor.testing.SmallScript;

/** Preprocessors that have several files. */
class ModulesTest {
  private final Sentences sentences;
  private final SmallGrammar grammar;
  private final Path folder;

  ModulesTest(@TempDir Path parent) {
    folder = parent.resolve("grammar");
    sentences = new Sentences(folder);
    grammar = sentences.grammar.file("dash.rpp", "!-\t ").file("plus.rpp", "!\\+\t ");
  }

  private void modules(String files) {
    grammar.settings("preprocessor := \"../x.rpp\".\npreprocessor-modules := " + files + ".");
  }

  @Test
  void onlyAModuleThatIsConfiguredAndCalledApplies() {
    grammar.file("star.rpp", "!\\*\t ");
    modules("../dash.rpp ../star.rpp");
    assertThat(sentences.split(">dash\n>plus", "a-b+c*d")).containsExactly("a", "b+c*d");
    assertThat(sentences.warnings).isEmpty();
  }

  @Test
  void aModuleRunsOnceInItsPlaceAndHasGroupsOfItsOwn() {
    grammar.file("sub/m.v2.txt", "!a\taa\n#1\n!bb\tb\n#\n>1\n>dash");
    modules("../sub/m.v2.txt ../dash.rpp");
    assertThat(sentences.split("!c\ta\n>m\n#1\n!d\ta\n#\n>1", "c-bbbb-d"))
        .containsExactly("aa", "b", "a");
    assertThat(sentences.warnings).isEmpty();
  }

  @Test
  void aMaskHoldsBeyondItsModule() {
    grammar.file("names.rpp", "=e-mail");
    modules("../names.rpp ../dash.rpp");
    assertThat(sentences.split(">names\n>dash", "an-e-mail")).containsExactly("an", "e-mail");
  }

  @Test
  void onlyTheMainFileSaysWhereTokensEnd() {
    grammar.file("dash.rpp", ":-");
    modules("../dash.rpp");
    assertThat(sentences.split(">dash\n:=", "a-b=c")).containsExactly("a-b", "c");
    assertThat(sentences.warnings).singleElement().asString().startsWith("dash.rpp:1:1: ");
  }

  @Test
  void anIncludedFileStandsInThePlaceOfItsLine() {
    grammar.file("sub/my rules.rpp", ":=\n<inner").file("sub/inner", "!aa\ta");
    assertThat(sentences.split("#1\n<sub/my rules.rpp\n#\n>1", "aaaa=b")).containsExactly("a", "b");
    assertThat(sentences.warnings).isEmpty();
  }

  @Test
  void aMissingModuleOnlyWarns() {
    modules("../gone.rpp ../dash.rpp");
    assertThat(sentences.split(">gone\n>dash", "a-b")).containsExactly("a", "b");
    assertThat(sentences.warnings)
        .singleElement()
        .asString()
        .startsWith("ace/config.tdl:5:1: gone.rpp, which is missing, is not applied");
  }

  @Test
  void loopsAreRefused() {
    assertThatThrownBy(() -> sentences.split("<x.rpp", "a"))
        .hasMessageContaining("x.rpp:1:1: the includes form a loop");
    grammar.file("dash.rpp", ">dash");
    modules("../dash.rpp");
    assertThatThrownBy(() -> sentences.split(">dash", "a")).hasMessageContaining("without end");
  }

  @Test
  void modulesAreFoundFromTheFileThatNamesThePreprocessor() {
    grammar
        .settings("preprocessor := \"../x.rpp\".\n:include \"deep/more\".")
        .file("ace/deep/more.tdl", "preprocessor-modules := ../dash.rpp.");
    assertThat(sentences.split(">dash", "a-b")).containsExactly("a", "b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (setf *repp-interactive* '(:x :dash) *repp-calls* '(:plus))             | a b+c
          (setf *repp-interactive* '(:x))                                         | a-b+c
          (setf *repp-calls* '(:plus))                                            | a-b c
          (setf *repp-calls* t)                                                   | a b c
          (read-repp @plus.rpp :id :dash) (setf *repp-interactive* '(:x :dash))   | a-b c
          """)
  void aScriptNamesItsModules(String forms, String tokens) {
    grammar.file("x.rpp", ">dash\n>plus");
    SmallScript script =
        new SmallScript(grammar)
            .then("(read-repp @dash.rpp) (read-repp @plus.rpp) (read-repp @x.rpp) " + forms);
    assertThat(String.join(" ", sentences.split(script.file(), "a-b+c"))).isEqualTo(tokens);
    assertThat(sentences.warnings).isEmpty();
  }

  @Test
  void whatAScriptNamesButDoesNotReadGetsAWarning() {
    grammar.file("x.rpp", ">dash");
    SmallScript script =
        new SmallScript(grammar).then("(read-repp @x.rpp) (setf *repp-interactive* '(:y :dash))");
    assertThat(sentences.split(script.file(), "a-b")).containsExactly("a-b");
    assertThat(String.join("\n", sentences.warnings))
        .contains("reads no preprocessor y", "x.rpp:1:1: the module dash, which the grammar does");
  }

  @Test
  void aScriptsEncodingHoldsForItsPreprocessor() throws IOException {
    Files.writeString(folder.resolve("x.rpp"), ":。", Charset.forName("EUC-JP"));
    SmallScript script =
        new SmallScript(grammar).then("(set-coding-system euc-jp) (read-repp @x.rpp)");
    assertThat(sentences.split(script.file(), "a。b")).containsExactly("a", "b");
  }

  private void writeFilesOfAnyName() {
    grammar
        .file("x.rpp", ">m\n>plus\n<first part.txt")
        .file("first part.txt", "!a\tb")
        .file("sub/m", "<inner.txt")
        .file("sub/inner.txt", "!-\t ");
    modules("../sub/m");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.rpp", "first part.txt", "sub/m", "sub/inner.txt"})
  void noFileOfAPreprocessorIsOverwritten(String name) throws IOException {
    writeFilesOfAnyName();
    Path suite = Files.writeString(folder.resolve("suite"), "dogs");
    Path file = folder.resolve(name);
    String before = Files.readString(file);
    SmallScript script =
        new SmallScript(grammar).then("(read-repp \"../sub/m\") (read-repp @x.rpp)");
    assertThat(grammar.run("check", suite, "--to=tsv", "-o", file).refusal()).contains("an input");
    assertThat(script.run("check", suite, "--to=tsv", "-o", file).refusal()).contains("an input");
    assertThat(file).hasContent(before);
  }

  @Test
  void anExportSplitsAsItsSourceDoes() {
    writeFilesOfAnyName();
    Path export = folder.resolveSibling("export");
    grammar.run("export", "-o", export).ok();
    grammar.file("first part.txt", "").file("sub/inner.txt", "");
    assertThat(sentences.split(export, "a-c+d")).containsExactly("b", "c+d");
    assertThat(sentences.warnings).isEmpty();
  }

  @Test
  void aModuleThatIsCalledIsKeptThoughItIsNotActive() throws IOException {
    grammar.file("x.rpp", ">off").file("off.rpp", "!a\tb");
    Path suite = Files.writeString(folder.resolve("suite"), "dogs");
    Path module = folder.resolve("off.rpp");
    assertThat(grammar.run("check", suite, "--to=tsv", "-o", module).refusal())
        .contains("an input");
    assertThat(module).hasContent("!a\tb");
  }
}
