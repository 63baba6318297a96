package org.lexfactor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  /**
   * A command that was refused would leave its classes out of the archive, and nobody would see.
   */
  @Test
  void everyCommandComesToItsEnd(@TempDir Path parent) throws IOException {
    Path folder = Files.createDirectory(parent.resolve("a folder; with @ signs"));
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    List<Integer> exitCodes =
        Rehearsal.runIn(folder, () -> new Console(InputStream.nullInputStream(), said, said));
    assertThat(exitCodes).as(said.toString(UTF_8)).isNotEmpty().doesNotContain(Main.BAD);
  }
}
