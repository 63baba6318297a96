package org.lexfactor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.testing.Shell;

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
    assertThat(
            failure(
                Shell.lexfactor("ulimit -f 16;", "256m", "modularize", input, "-o", output)
                    .start()))
        .contains("cannot write " + output)
        .hasLineCount(1);
    assertUntouched();
  }

  @Test
  void aClosedPipe(@TempDir Path elsewhere) throws Exception {
    Process process =
        Shell.lexfactor("", "256m", "convert", Files.writeString(elsewhere.resolve("in.tdl"), MANY))
            .start();
    process.getInputStream().close();
    assertThat(failure(process)).isEmpty();
  }

  @Test
  void anInterrupt() throws Exception {
    Process process = Shell.lexfactor("", "256m", "convert", "-o", output).start();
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
    assertThat(failure(Shell.lexfactor("", "24m", "pack", input, "-o", output).start()))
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

  @Test
  void aLinkToAFileThatIsNotThereYetIsFollowed() throws IOException {
    Files.createSymbolicLink(folder.resolve("second.tdl"), Path.of("new.tdl"));
    Path link = Files.createSymbolicLink(folder.resolve("first.tdl"), Path.of("second.tdl"));
    Cli.run("modularize", output, "-o", link).ok();
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("new.tdl")).hasContent("old := a.");
    Path loop = Files.createSymbolicLink(folder.resolve("loop.tdl"), Path.of("loop.tdl"));
    assertThat(Cli.run("modularize", output, "-o", loop).refusal()).contains("form a loop");
  }

  @Test
  void aFileThatTheShellAddsToKeepsWhatItHas() throws Exception {
    Shell.run(
            Shell.lexfactor("", "256m", "stats", "lexicon-samples/lieben.tdl", "-o", "/dev/stdout")
                .redirectOutput(ProcessBuilder.Redirect.appendTo(output.toFile())))
        .ok();
    assertThat(output).content().startsWith("old := a | a.").contains("(total)");
  }

  @Test
  void theLauncherSaysWhyItCannotBuild() throws Exception {
    Path target = Files.createDirectories(folder.resolve("checkout/target"));
    Path launcher = Files.copy(Path.of("lexfactor"), target.resolveSibling("lexfactor"));
    Files.createDirectories(target.resolveSibling("src/main"));
    Files.setLastModifiedTime(
        Files.createFile(target.resolve("lexfactor.jar")), FileTime.fromMillis(0));
    Files.createFile(target.resolveSibling("pom.xml"));
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("r-x------"));
    assertThat(
            Shell.run(Shell.command("", List.of("sh", launcher.toString(), "--version"))).refusal())
        .contains("older than the source", "cannot be written");
  }
}
