package org.lexfactor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a run ends, the old output is whole or the new one is, and nothing else is left. */
class OutputFileTest {
  private static final String MANY = "x := [ A a | a ].\n".repeat(20_000);

  @TempDir Path folder;
  private Path output;

  @BeforeEach
  void writeOldOutput() throws IOException {
    output = Files.writeString(folder.resolve("out.tdl"), "old := a | a.");
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private void assertUntouched() throws IOException {
    assertThat(files()).containsExactly(output);
    assertThat(output).hasContent("old := a | a.");
  }

  private static ProcessBuilder process(String shell, String heap, Object... args) {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "skipped: needs a Unix shell");
    List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", shell + " exec \"$@\"", "sh"));
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx" + heap,
            "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command);
  }

  private static String failure(Process process) throws Exception {
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(err).isEqualTo(2);
    return err;
  }

  @Test
  void badInputHalfway() throws IOException {
    assertThat(Cli.pipe(MANY + "y := [", "modularize", "-o", output).refusal())
        .contains("<stdin>:20001:7:");
    assertUntouched();
  }

  @Test
  void aQueryWithoutAnAnswer() throws IOException {
    assertThat(Cli.run("unify", "b", output, "-o", output).exitCode()).isOne();
    assertUntouched();
  }

  @Test
  void aFullDisk(@TempDir Path elsewhere) throws Exception {
    Path input = Files.writeString(elsewhere.resolve("in.tdl"), MANY);
    assertThat(failure(process("ulimit -f 16;", "256m", "modularize", input, "-o", output).start()))
        .contains("cannot write " + output)
        .hasLineCount(1);
    assertUntouched();
  }

  @Test
  void aClosedPipe(@TempDir Path elsewhere) throws Exception {
    Process process =
        process("", "256m", "convert", Files.writeString(elsewhere.resolve("in.tdl"), MANY))
            .start();
    process.getInputStream().close();
    assertThat(failure(process)).isEmpty();
  }

  @Test
  void anInterrupt() throws Exception {
    Process process = process("", "256m", "convert", "-o", output).start();
    // This is more than a pipe holds, so the run is under way once it is written.
    process.getOutputStream().write(MANY.getBytes(UTF_8));
    assertThat(files()).hasSize(2);
    process.toHandle().destroy();
    assertThat(process.waitFor()).isNotZero();
    assertUntouched();
  }

  @Test
  void runningOutOfMemory(@TempDir Path elsewhere) throws Exception {
    String entry =
        IntStream.range(0, 17)
            .mapToObj(i -> "F" + i + " a | b")
            .collect(Collectors.joining(", ", "x := [ ", " ]."));
    Path input = Files.writeString(elsewhere.resolve("in.tdl"), entry);
    assertThat(failure(process("", "24m", "pack", input, "-o", output).start()))
        .contains("JAVA_OPTS")
        .hasLineCount(1);
    assertUntouched();
  }

  @Test
  void theOutputMayBeTheInputThroughALink() throws IOException {
    assumeTrue(
        folder.getFileSystem().supportedFileAttributeViews().contains("posix"),
        "skipped: needs POSIX files");
    Files.setPosixFilePermissions(output, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.tdl"), output);
    Cli.run("modularize", link, "-o", link).ok();
    assertThat(link).isSymbolicLink();
    assertThat(output).hasContent("old := a.");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(output)))
        .isEqualTo("rw-r-----");
  }
}
