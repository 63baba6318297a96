package org.lexfactor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Format;
import org.lexfactor.model.LexiconException;
import org.lexfactor.testing.SmallGrammar;

/** What the library refuses, and that a refusal loses nothing. */
class SettingsTest {
  private static final Lexfactor LIBRARY = Lexfactor.create().withWarnings(warning -> {});
  private static final List<Entry> ENTRIES =
      LIBRARY.parse("x := [ A %d( a, a, b, b ), B %d( a, b, a, b ) ].");

  @TempDir Path folder;

  @Test
  void settingsThatCannotWorkAreRefused() throws IOException {
    assertThatIllegalArgumentException().isThrownBy(() -> LIBRARY.withThreads(0));
    assertThatIllegalStateException().isThrownBy(() -> LIBRARY.keeping("A").unfilling());
    assertThatIllegalStateException().isThrownBy(() -> LIBRARY.unfilling().pack(ENTRIES));
    Path old = Files.writeString(folder.resolve("old.xml"), "old");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LIBRARY.withClasses().write(ENTRIES, Format.TEI, old));
    assertThat(old).hasContent("old");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x := [ A %d( a, b ) ]. y := [", "go\twent\tV;PST\n", "WORD: x\nENTRY:\nyes\n"})
  void aFileThatCannotBeModularizedStaysAsItWas(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("lexicon"), text);
    assertThatThrownBy(() -> LIBRARY.modularize(file, file))
        .isInstanceOf(LexiconException.class)
        .hasMessageStartingWith(file.toString());
    assertThat(file).hasContent(text);
    assertThat(folder.toFile().list()).containsExactly("lexicon");
  }

  @Test
  void aListenerThatThrowsKeepsTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("x.tdl"), "x := [ A %d( a, a ) ].");
    Lexfactor strict =
        LIBRARY.withWarnings(
            warning -> {
              throw new IllegalStateException(warning);
            });
    assertThatThrownBy(() -> strict.modularize(file, file, "x", "nosuch"))
        .hasMessageContaining("no entry matches nosuch");
    assertThat(file).hasContent("x := [ A %d( a, a ) ].");
  }

  @Test
  void modularizingKeepsTheEncodingAndSparesTheHierarchy() throws IOException {
    Charset koi8 = Charset.forName("KOI8-R");
    Path file =
        Files.writeString(folder.resolve("x.tdl"), "; кот\r\nx := [ A %d( a, a ) ].\r\n", koi8);
    LIBRARY.withEncoding(koi8).modularize(file, file);
    assertThat(file).content(koi8).isEqualTo("; кот\r\nx := [ A a ].\r\n");

    Path types = Files.writeString(folder.resolve("types.tdl"), "a := *top*.");
    assertThatThrownBy(() -> LIBRARY.withTypes(types).withEncoding(koi8).modularize(file, types))
        .hasMessageContaining("is an input");
    assertThat(types).hasContent("a := *top*.");
  }

  @Test
  void theNumberOfThreadsChangesNoResultAndNoWarning() {
    new SmallGrammar(folder.resolve("old"))
        .entries(
            IntStream.range(0, 60)
                .mapToObj(
                    i ->
                        "e%d := word & [ STEM < \"e%<d\" >, STAGE %s ]."
                            .formatted(i, i % 3 == 0 ? "done" : "bare"))
                .collect(Collectors.joining("\n")));
    List<Object> onOne = allThatIsSaid(1);
    assertThat(onOne).hasSizeGreaterThan(60).isEqualTo(allThatIsSaid(4));
  }

  private List<Object> allThatIsSaid(int threads) {
    List<Object> said = new ArrayList<>();
    Grammar grammar =
        LIBRARY.withThreads(threads).withWarnings(said::add).grammar(folder.resolve("old"));
    said.add(grammar.diff(grammar.withoutRules("pl")));
    said.add(grammar.count());
    said.add(grammar.paradigms());
    said.add(grammar.survey());
    return said;
  }
}
