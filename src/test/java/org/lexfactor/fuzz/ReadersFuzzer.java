package org.lexfactor.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.Lexfactor;
import org.lexfactor.format.Input;
import org.lexfactor.format.LexiconEditor;
import org.lexfactor.format.data.Data;
import org.lexfactor.format.data.DataReader;
import org.lexfactor.model.DataFormat;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Format;
import org.lexfactor.model.LexiconException;
import org.lexfactor.modularize.Modularizer;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.threads.DeepStack;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.io.SourceFormat;

/**
 * A target for Jazzer: any input must give a result or a clear error. What can be read must also
 * keep its readings when it is modularized, packed and written.
 */
public final class ReadersFuzzer {
  private static final Lexfactor LEXFACTOR =
      Lexfactor.create().withWarnings(warning -> {}).withMaxReadings(200);
  private static final Path FOLDER = temporaryFolder();

  private ReadersFuzzer() {}

  private static Path temporaryFolder() {
    try {
      return Files.createTempDirectory("fuzz");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    GrammarFuzzer.run(input, FOLDER.resolve("grammar"));
    Path file = Files.write(FOLDER.resolve("input"), input);
    List<Path> profiles =
        List.of(profile("item", input), profile("relations", input), profile("virtual", input));
    Path inForm =
        Files.write(
            FOLDER.resolve("form"),
            Bytes.concat(
                "<entry><form>".getBytes(UTF_8), input, "</form></entry>".getBytes(UTF_8)));
    DeepStack.call(
        () -> {
          unlessRefused(() -> asLexicon(file));
          unlessRefused(() -> LEXFACTOR.withTypes(file));
          for (DataFormat kind : DataFormat.values()) {
            unlessRefused(() -> asData(file, kind));
          }
          unlessRefused(() -> asData(file, null));
          profiles.forEach(profile -> unlessRefused(() -> asData(profile, null)));
          // Random bytes seldom get as far as a form of their own.
          unlessRefused(() -> asLexicon(inForm));
          return file;
        });
  }

  /** Returns a profile in which one file is the input. */
  private static Path profile(String file, byte[] input) throws IOException {
    Path folder = Files.createDirectories(FOLDER.resolve(file));
    Files.writeString(folder.resolve("item"), "1@dogs@1\n");
    Files.write(folder.resolve(file), input);
    return folder;
  }

  private static Data asData(Path path, @Nullable DataFormat kind) {
    return DataReader.readAll(List.of(path), file -> Input.of(file, null), kind, Warnings.IGNORE)
        .withTagsSpelledAlike()
        .withWholeRanges(range -> range.text().contains("-"));
  }

  private static <T> Optional<T> unlessRefused(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (LexiconException refused) {
      return Optional.empty();
    }
  }

  private static List<Entry> asLexicon(Path file) {
    Optional<Path> edited = unlessRefused(() -> modularized(file));
    List<Entry> entries = LEXFACTOR.read(file);
    List<Entry> packed = LEXFACTOR.pack(entries);
    assertThat(LEXFACTOR.haveSameReadings(entries, packed)).as("packed").isTrue();
    edited.ifPresent(copy -> assertSame(entries, () -> LEXFACTOR.read(copy)));
    for (Format format : Format.values()) {
      Optional<String> text = unlessRefused(() -> LEXFACTOR.format(entries, format));
      if (format == Format.TDL || format == Format.TEI) {
        text.ifPresent(written -> assertSame(entries, () -> LEXFACTOR.parse(written)));
      }
    }
    return entries;
  }

  private static void assertSame(List<Entry> entries, Supplier<List<Entry>> written) {
    List<Entry> again;
    try {
      again = written.get();
    } catch (LexiconException e) {
      throw new AssertionError("our own output is refused", e);
    }
    assertThat(LEXFACTOR.haveSameReadings(entries, again)).as("written").isTrue();
  }

  private static Path modularized(Path file) {
    Path copy = FOLDER.resolve("modular");
    try (LexiconSource source =
            LexiconSource.of(
                file,
                new LexiconSource.Options(
                    SourceFormat.UNKNOWN, null, ListTypes.DEFAULT, Warnings.IGNORE),
                false);
        OutputStream out = Files.newOutputStream(copy)) {
      Optional<LexiconEditor> editor = source.editor(Warnings.IGNORE);
      if (editor.isEmpty() || source.hasFullForms()) {
        return file;
      }
      source.edit(editor.get(), out, Modularizer::revise);
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
