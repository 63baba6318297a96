package org.lexfactor.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.lexfactor.cli.Cli;
import org.lexfactor.cli.Main;

/** Runs commands in processes of their own, for what only a shell or the system can do. */
public final class Shell {
  private Shell() {}

  /** Returns a command that obeys the permissions of files, even if the tests run as root. */
  public static ProcessBuilder command(String before, List<String> words) {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "skipped: needs a Unix shell");
    String unprivileged =
        System.getProperty("user.name").equals("root")
            ? "setpriv --bounding-set=-all --inh-caps=-all "
            : "";
    List<String> command =
        new ArrayList<>(
            List.of("/bin/sh", "-c", before + " exec " + unprivileged + "\"$@\"", "sh"));
    command.addAll(words);
    return new ProcessBuilder(command);
  }

  /** Returns lexfactor with this heap, after some commands of the shell's. */
  public static ProcessBuilder lexfactor(String before, String heap, Object... args) {
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Arrays.stream(args).map(String::valueOf).forEach(words::add);
    return command(before, words);
  }

  /** Runs a command that prints little. One that hangs fails. */
  public static Cli run(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("it ends").isTrue();
      return new Cli(
          process.exitValue(),
          process.getInputStream().readAllBytes(),
          new String(process.getErrorStream().readAllBytes(), UTF_8));
    } finally {
      process.destroyForcibly();
    }
  }
}
