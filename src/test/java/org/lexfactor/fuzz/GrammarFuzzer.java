package org.lexfactor.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.lexfactor.cli.Cli;
import org.lexfactor.format.Input;
import org.lexfactor.format.table.TableReader;
import org.lexfactor.format.table.WordList;
import org.lexfactor.format.tdl.SettingsReader;
import org.lexfactor.format.tdl.TdlFilter;
import org.lexfactor.format.tdl.VerbatimReader;
import org.lexfactor.grammar.lkb.LispString;
import org.lexfactor.grammar.spelling.IrregularTable;
import org.lexfactor.model.DataFormat;
import org.lexfactor.model.LexiconException;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.testing.SmallGrammar;
import org.lexfactor.testing.SmallScript;

/** What {@link ReadersFuzzer} does with its input as a table, a word list or part of a grammar. */
final class GrammarFuzzer {
  private static final List<String> PARTS =
      List.of("ace/config.tdl", "rules.tdl", "lexicon.tdl", "irregs.tab");

  private GrammarFuzzer() {}

  static void run(byte[] bytes, Path folder) throws IOException {
    List<Consumer<Input>> readers =
        List.of(
            input -> TableReader.read(input, Warnings.IGNORE),
            input -> WordList.read(input, Warnings.IGNORE, word -> {}),
            input -> IrregularTable.read(input.name(), input.text(), "", Warnings.IGNORE),
            input -> LispString.contents(input.name(), input.text(), Warnings.IGNORE),
            input ->
                TdlFilter.without(
                    input, place -> place.line() % 2 == 0, VerbatimReader.Piece::text),
            input -> {
              SettingsReader settings = new SettingsReader(input);
              for (SettingsReader.Part line = settings.next();
                  line != null;
                  line = settings.next()) {
                assertThat(line.position().line()).isPositive();
              }
            });
    for (Consumer<Input> reader : readers) {
      try (Input input = Input.of("input", new ByteArrayInputStream(bytes), null)) {
        reader.accept(input.tolerant(Warnings.IGNORE));
      } catch (LexiconException refused) {
        assertThat(refused.position().file()).isEqualTo("input");
      }
    }
    // Whole commands cost a hundred times as much as the readers alone.
    if (Arrays.hashCode(bytes) % 101 == 0) {
      throughCommands(bytes, folder);
    }
  }

  /** {@link Cli} fails on an internal error; any other outcome is a result or a clear error. */
  private static void throughCommands(byte[] input, Path folder) throws IOException {
    SmallGrammar grammar = new SmallGrammar(folder).file("irregs.tab", "");
    Cli.pipe(input, "diff", "-", folder, "--threads=1");
    Cli.pipe(input, "lookup", folder, "--to=text", "--threads=1");
    for (DataFormat kind : DataFormat.values()) {
      Cli.pipe(input, "check", folder, "-", "--from=" + kind, "--to=text", "--threads=1");
    }
    Cli.pipe(input, "check", folder, "-", "--threads=1");
    Files.write(folder.resolve("input.rpp"), input);
    grammar.file("main.rpp", "=cat\n>input\n<input.rpp");
    for (String main : List.of("input", "main")) {
      grammar.settings(
          "preprocessor := \"../" + main + ".rpp\". preprocessor-modules := ../input.rpp.");
      Cli.pipe("Dogs, cats.", "check", folder, "-", "--threads=1");
    }
    grammar.file("lkb/script", SmallScript.SCRIPT);
    Files.write(folder.resolve("lkb/globals.lsp"), input);
    Cli.run("forms", folder.resolve("lkb"), "--max-rules=2", "--threads=1");
    Cli.pipe("Dogs, cats'.", "check", folder.resolve("lkb"), "-", "--threads=1");
    for (String part : PARTS) {
      byte[] usual = Files.readAllBytes(folder.resolve(part));
      Files.write(folder.resolve(part), input);
      Path saved = folder.resolve("forms.csv");
      if (grammar.run("forms", "--max-rules=2", "--threads=1", "-o", saved).exitCode() == 0) {
        assertThat(grammar.run("lookup", "dogs", "--max-rules=2", "--threads=1").exitCode())
            .isLessThan(2);
        assertThat(grammar.run("diff", saved, "--max-rules=2", "--threads=1").exitCode()).isZero();
      }
      Files.write(folder.resolve(part), usual);
    }
  }
}
