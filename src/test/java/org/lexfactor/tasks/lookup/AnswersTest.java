package org.lexfactor.tasks.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexfactor.Lexfactor;
import org.lexfactor.cli.Cli;
import org.lexfactor.model.Entry;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.Shell;
import org.lexfactor.testing.SmallGrammar;

/** What a lookup writes for a word, and when. */
class AnswersTest {
  private static final Path GERMAN = Path.of("lexicon-samples/german");

  @TempDir Path folder;

  /** If it held an answer back, this would wait for ever, and the time limit would end it. */
  @ParameterizedTest
  @CsvSource({
    "lexicon-samples/german,Kindern,kind,tsv",
    "lexicon-samples/data/turkish.unimorph,evler,ev,text"
  })
  @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void answersEachLineBeforeTheNextComes(String source, String word, String entry, String format)
      throws IOException, InterruptedException {
    Process lookup = Shell.lexfactor("", "256m", "lookup", source, "--to", format).start();
    try (BufferedReader out = lookup.inputReader(UTF_8)) {
      Writer in = lookup.outputWriter(UTF_8);
      in.append("x\n").flush();
      assertThat(out.readLine()).startsWith("form");
      assertThat(out.readLine()).startsWith("x");
      // Half a line must not keep the whole one before it waiting.
      in.append(word + "\r\ny").flush();
      assertThat(out.readLine()).matches(word + "\\s+" + entry + "\\s.*");
      in.append("z\n").close();
      assertThat(out.readLine()).startsWith("yz");
      assertThat(lookup.waitFor()).isOne();
    } finally {
      lookup.destroyForcibly();
    }
  }

  @Test
  void aWordThatItRemembersGetsTheSameRowsAndWarnings() {
    SmallGrammar grammar =
        new SmallGrammar(folder).words("fly").rules("pl := %suffix (* s) (y ies) plural.");
    Cli run = Cli.pipe("flies\nflys\n\n".repeat(7), "lookup", grammar.folder(), "--blank-lines");
    assertThat(run.out())
        .isEqualTo("form\tentry\trules\n" + "flies\tfly\tpl\n\nflys\t\t\n\n\n".repeat(7));
    assertThat(run.err()).contains("flys and 3 more", "14 words: 7 derivations; 7 unknown");
  }

  @Test
  void readingsAreThoseThatTheGrammarCompilesForTheSpelling() {
    Lexfactor lexfactor = Lexfactor.create();
    Cli run = Cli.run("lookup", GERMAN, "liebt", "Kinden", "Frauen", "--readings");
    List<Entry> found = lexfactor.parse(run.out());
    assertThat(found).map(Entry::name).containsExactly("lieben", "frau");
    assertThat(Oracle.readings(found))
        .hasSizeGreaterThan(2)
        .containsExactlyElementsOf(
            Sets.filter(
                Oracle.readings(lexfactor.parse(Cli.run("compile", GERMAN).ok())),
                one -> one.matches(".*PHON cons\\[FIRST \"(liebt|Frauen)\".*")));
    assertThat(run.exitCode()).isOne();
    assertThat(run.err()).contains("Kinden is unknown: plural spells kind as Kinder");
    assertThat(Cli.run("lookup", GERMAN, "Kind", "--readings", "--to=tei").ok())
        .contains("<fs n=\"kind\"");
    assertThat(Cli.run("lookup", GERMAN, "Kind", "--readings", "--to=csv").refusal())
        .contains("none of tdl");
  }

  @Test
  void triesARuleOnEachDerivation() {
    SmallGrammar grammar = new SmallGrammar(folder);
    assertThat(grammar.run("lookup", "dog", "dogs", "cat", "--try=PL").out())
        .isEqualTo(
            """
            form\tentry\trules\ttried\toutput\tfailure
            dog\tdog\t\tpl\tdogs\t
            dogs\tdog\tpl\tpl\t\tbare and done do not unify at STAGE
            cat\t\t\t\t\t
            """);
    assertThat(grammar.run("lookup", "dog", "--try=pk").refusal()).contains("did you mean pl?");
  }

  @Test
  void genericEntriesMayTakeANameOrANumber(@TempDir Path own) {
    SmallGrammar grammar = new SmallGrammar(own);
    assertThat(grammar.run("lookup", "Kim", "42", "--to=text").out()).doesNotContain("generic");
    grammar.file(
        "top.tdl",
        grammar.text("top.tdl")
            + ":begin :instance :status generic-lex-entry.\nany := word.\n:end :instance.");
    assertThat(grammar.run("lookup", "Kim", "42nd", "cat", "Dog").err())
        .contains("a number or a name: Kim, 42nd\n");
    assertThat(Cli.pipe("Kim 42nd cat Dog\n", "check", own, "-").out().lines().skip(1))
        .satisfiesExactly(
            row ->
                assertThat(row).contains("Kim").endsWith("a generic entry may take it as a name"),
            row ->
                assertThat(row)
                    .contains("42nd")
                    .endsWith("a generic entry may take it as a number"),
            row -> assertThat(row).contains("cat").doesNotContain("generic"));
    List<String> warnings = new ArrayList<>();
    Lexfactor.create().withWarnings(warnings::add).grammar(own).lookup("Kim");
    assertThat(warnings).anyMatch(message -> message.endsWith("a number or a name: Kim"));
  }
}
