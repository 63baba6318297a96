package org.lexfactor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import org.lexfactor.support.diagnostics.Budgets;

/** Runs the command line in this process. */
public record Cli(int exitCode, byte[] bytes, String err) {
  public static List<String> commands() {
    return Commands.names();
  }

  public static Cli run(Object... args) {
    return pipe(new byte[0], args);
  }

  public static Cli pipe(String input, Object... args) {
    return pipe(input.getBytes(UTF_8), args);
  }

  public static Cli pipe(byte[] input, Object... args) {
    return runWithin(Budgets.USUAL, input, args);
  }

  public static Cli runWithin(Budgets budgets, byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int exitCode = Main.run(words, new Console(new ByteArrayInputStream(input), out, err), budgets);
    assertThat(err.toString(UTF_8)).doesNotContain("internal error");
    return new Cli(exitCode, out.toByteArray(), err.toString(UTF_8));
  }

  public String out() {
    return new String(bytes, UTF_8);
  }

  /** Returns the output of a run that must have succeeded. */
  public String ok() {
    assertThat(exitCode).as(err).isZero();
    return out();
  }

  /** Returns the message of a run that must have been refused. */
  public String refusal() {
    assertThat(exitCode).as(err).isEqualTo(2);
    return err;
  }
}
