package org.lexfactor.support.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/** Errors and warnings come as they would on one thread. */
class WorkersTest {
  private final List<String> warnings = new ArrayList<>();

  private static Runnable fail(Workers workers, String name, CountDownLatch start) {
    Uninterruptibles.awaitUninterruptibly(start);
    workers.warn(Position.NONE, name);
    throw new LexiconException(Position.NONE, name);
  }

  @Test
  void theFirstErrorWinsAndKeepsItsWarning() {
    CountDownLatch start = new CountDownLatch(1);
    try (Workers workers = new Workers(3, (position, message, remedies) -> warnings.add(message))) {
      Runnable submitting =
          () -> {
            workers.submit(() -> fail(workers, "first", start));
            workers.submit(() -> fail(workers, "second", start));
            start.countDown();
            throw new LexiconException(Position.NONE, "third");
          };
      assertThatThrownBy(() -> workers.finishAfter(submitting)).hasMessage("first");
    }
    assertThat(warnings).containsExactly("first");
  }

  @Test
  void theCallersWarningWaitsItsTurn() {
    CountDownLatch start = new CountDownLatch(1);
    try (Workers workers = new Workers(2, (position, message, remedies) -> warnings.add(message))) {
      workers.submit(
          () -> {
            Uninterruptibles.awaitUninterruptibly(start);
            return () -> workers.warn(Position.NONE, "first");
          });
      start.countDown();
      workers.warn(Position.NONE, "second");
      workers.finish();
    }
    assertThat(warnings).containsExactly("first", "second");
  }

  @ParameterizedTest
  @ValueSource(strings = {"resolve", "unify sign", "expand", "pack"})
  void anUndefinedTypeComesBeforeALaterSyntaxError(String command) {
    for (int threads : List.of(1, 4)) {
      String line = command + " --types lexicon-samples/agreement-types.tdl --threads " + threads;
      assertThat(
              Cli.pipe("a := sign.\nb := sing.\nc := [.", (Object[]) line.split(" ", -1)).refusal())
          .startsWith("<stdin>:2:1: b: the type sing is not defined");
    }
  }

  @Test
  void aQuerysOneReminderIsOfTheFirstEntry() {
    String slow = "first := [ L < " + "a, ".repeat(5000) + "a >, F a ].\n";
    assertThat(
            Cli.pipe(slow + "x := [ F a ].\n".repeat(20), "unify", "[ F b ]", "--threads", 4, "-q")
                .err())
        .contains("first loses a reading")
        .hasLineCount(1);
  }
}
