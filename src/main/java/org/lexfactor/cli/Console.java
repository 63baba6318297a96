package org.lexfactor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.threads.Progress;
import org.lexfactor.tasks.io.Sink;

/** The standard streams. Messages and progress go to standard error. */
final class Console implements Warnings, Progress {
  private static final int MAX_WARNINGS = 200;
  private static final int SHOWN_OF_A_TOPIC = 3;
  private static final String CLEAR_LINE = "\r\u001B[K";

  private final InputStream in;
  private final OutputStream out;
  private final @Nullable Path outFile;
  private final PrintStream err;
  private final String terminals;
  private @Nullable ProgressBar bar;
  private int warnings;
  private Set<Topic> abridged = Set.of();
  private final Map<Topic, Integer> byTopic = new EnumMap<>(Topic.class);

  /** Returns streams that are no terminals. */
  Console(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, err, "", null);
  }

  /** Takes the numbers of the streams that are terminals: 1 for the output, 2 for errors. */
  Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      String terminals,
      @Nullable Path outFile) {
    this.outFile = outFile;
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.terminals = terminals;
  }

  static Console system() {
    // Java cannot ask about one stream alone, so the launcher tells.
    String terminals =
        Objects.requireNonNullElseGet(
            System.getProperty("lexfactor.terminals"), () -> isInteractive() ? "12" : "");
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        terminals,
        Path.of("/dev/stdout"));
  }

  @SuppressWarnings("SystemConsoleNull")
  private static boolean isInteractive() {
    return System.console() != null;
  }

  boolean isOutputTerminal() {
    return terminals.contains("1");
  }

  InputStream in() {
    return in;
  }

  OutputStream out() {
    return out;
  }

  Sink sink() {
    return Sink.of("standard output", out, outFile);
  }

  @Override
  public void warn(Position position, String message, Remedy... remedies) {
    if (++warnings <= MAX_WARNINGS) {
      say(
          prefix(position)
              + position.describe("warning: " + message)
              + Advice.of(List.of(remedies)));
    }
  }

  /** Shows only the first few warnings on each of these topics, and counts the rest. */
  void abridge(Set<Topic> topics) {
    abridged = topics;
  }

  @Override
  public Warnings about(Topic topic) {
    return (position, message, remedies) -> {
      if (!abridged.contains(topic) || byTopic.merge(topic, 1, Integer::sum) <= SHOWN_OF_A_TOPIC) {
        warn(position, message, remedies);
      }
    };
  }

  /** Reports a message that already has its place. */
  void error(Position position, String message) {
    finish();
    say(prefix(position) + message);
  }

  private static String prefix(Position position) {
    return position.equals(Position.NONE) ? "lexfactor: " : "";
  }

  void say(String line) {
    err.println(bar == null ? line : CLEAR_LINE + line);
  }

  @Override
  public void start(String task, long steps) {
    if (terminals.contains("2")) {
      finishBar();
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(steps)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setConsumer(new DelegatingProgressBarConsumer(line -> err.print("\r" + line), 79))
              .build();
    }
  }

  @Override
  public void step() {
    if (bar != null) {
      bar.step();
    }
  }

  /** Takes the progress bar away, and owns up to any warnings that were held back. */
  void finish() {
    finishBar();
    byTopic.forEach(
        (topic, count) -> {
          if (count > SHOWN_OF_A_TOPIC) {
            say(
                "lexfactor: "
                    + Quantity.of(count - SHOWN_OF_A_TOPIC, "more warning")
                    + " about "
                    + topic
                    + Advice.toSeeAll(topic));
          }
        });
    byTopic.clear();
    if (warnings > MAX_WARNINGS) {
      say("lexfactor: " + Quantity.of(warnings - MAX_WARNINGS, "more warning") + " not shown");
      warnings = 0;
    }
  }

  private void finishBar() {
    if (bar != null) {
      bar.close();
      bar = null;
      err.print(CLEAR_LINE);
    }
  }
}
