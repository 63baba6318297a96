package org.lexfactor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.linesOf;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.Lexfactor;
import org.lexfactor.testing.Oracle;

/** Runs every example in the README and the docs. */
class DocsTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```console\n(.*?)```");
  private static final Pattern CONTINUED = Pattern.compile("(?m)^(\\$ .*)\\\\\n");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

  /** An example exits with 0 unless it shows another code. */
  private static final Pattern EXIT_CODE = Pattern.compile("(?m)^\\$ echo \\$\\?\n(\\d)\n");

  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesPrintWhatThePageSaysAndLinksLeadSomewhere(Path page) throws IOException {
    String text = Files.readString(page);
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      List<String> examples =
          Splitter.onPattern("(?m)^\\$ (?!echo \\$\\?)")
              .omitEmptyStrings()
              .splitToList(CONTINUED.matcher(block.group(1)).replaceAll("$1"));
      for (String whole : examples) {
        Matcher exitCode = EXIT_CODE.matcher(whole);
        int expectedCode = exitCode.find() ? Integer.parseInt(exitCode.group(1)) : 0;
        String example = exitCode.replaceFirst("");
        String command = example.lines().findFirst().orElseThrow();
        assertThat(example.strip().lines().skip(1).toList())
            .as("%s shows some of its output", command)
            .isNotEqualTo(List.of("..."));
        String expected =
            example
                .strip()
                .lines()
                .skip(1)
                .map(line -> line.strip().equals("...") ? "(?s:.*?)" : Pattern.quote(line + "\n"))
                .collect(Collectors.joining());
        String output = run(command, expectedCode).stripTrailing();
        assertThat(output.isEmpty() ? "" : output + "\n").as(command).matches(expected);
      }
    }
    LINK.matcher(text.replaceAll("(?s)```.*?```", ""))
        .results()
        .forEach(link -> assertLeadsSomewhere(page, link.group(1), link.group(2)));
  }

  private static void assertLeadsSomewhere(Path page, String file, String anchor) {
    Path target = file.isEmpty() ? page : page.resolveSibling(file);
    assertThat(target).exists();
    if (anchor != null) {
      assertThat(
              linesOf(target).stream()
                  .filter(line -> line.startsWith("#"))
                  .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip())
                  .map(heading -> heading.replace(' ', '-')))
          .as("the headings of %s", target)
          .contains(anchor);
    }
  }

  @Test
  void theFirstPageHasAQuestionForEachCommand() throws IOException {
    List<String> commands =
        Pattern.compile("(?m)^  ([a-z]+)  +[A-Z]")
            .matcher(Cli.run("--help").ok())
            .results()
            .map(command -> "| [`" + command.group(1) + "`](")
            .toList();
    assertThat(commands).isNotEmpty();
    assertThat(Files.readString(Path.of("docs/README.md"))).contains(commands);
  }

  /** Runs lexfactor in this process, and any other part of a pipeline in a shell. */
  private static String run(String pipeline, int exitCode) throws IOException {
    String text = "";
    List<String> commands =
        Splitter.onPattern(" \\| +(?=\\./lexfactor |grep )").splitToList(pipeline);
    for (int i = 0; i < commands.size(); i++) {
      String command = commands.get(i);
      Cli result =
          command.startsWith("./lexfactor ") ? lexfactor(command, text) : shell(command, text);
      assertThat(result.exitCode())
          .as("%s: %s", command, result.err())
          .isEqualTo(i == commands.size() - 1 ? exitCode : 0);
      text = result.out();
    }
    return text;
  }

  private static Cli lexfactor(String command, String input) {
    Object[] args =
        WORD.matcher(command)
            .results()
            .skip(1)
            .map(
                word ->
                    word.group(3) != null
                        ? word.group(3)
                        : word.group().substring(1, word.group().length() - 1))
            .toArray();
    return Cli.pipe(input, args);
  }

  private static Cli shell(String command, String input) throws IOException {
    Process shell = new ProcessBuilder("sh", "-c", command).redirectErrorStream(true).start();
    try (OutputStream in = shell.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    byte[] output = shell.getInputStream().readAllBytes();
    return new Cli(shell.onExit().join().exitValue(), output, new String(output, UTF_8));
  }

  private static String block(String language, String page, int index) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of(page)))
        .results()
        .toList()
        .get(index)
        .group(1);
  }

  /** Runs a page's Java example as a program of its own, and returns what it prints. */
  private static String runJava(String page, int index, Path folder) throws IOException {
    Path source = Files.writeString(folder.resolve("Example.java"), block("java", page, index));
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .redirectError(folder.resolve("errors").toFile())
            .start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertThat(java.onExit().join().exitValue())
        .as(Files.readString(folder.resolve("errors")))
        .isZero();
    return output;
  }

  @Test
  void theLibrarysExamplePrintsWhatItsPageSays(@TempDir Path folder) throws IOException {
    assertThat(runJava("docs/library.md", 0, folder))
        .isEqualToNormalizingNewlines(block("text", "docs/library.md", 0));
  }

  @Test
  void theLibrarysThirdExampleLooksWordsUpInAPackedTable(@TempDir Path folder) throws IOException {
    assertThat(runJava("docs/library.md", 2, folder))
        .isEqualToNormalizingNewlines(block("text", "docs/library.md", 1));
  }

  @Test
  @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void pythonDrivesALookupThroughAPipe() throws IOException {
    assumeTrue(shell("command -v python3", "").exitCode() == 0, "skipped: there is no Python");
    String launcher =
        "\"%s\", \"-cp\", \"%s\", \"%s\""
            .formatted(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                System.getProperty("java.class.path"),
                Main.class.getName());
    String script = block("python", "docs/lookup.md", 0).replace("\"./lexfactor\"", launcher);
    assertThat(shell("python3 - 2>/dev/null", script).ok())
        .isEqualTo(block("text", "docs/lookup.md", 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"docs/entries.md", "docs/tdl.md"})
  void theOpeningEntryHasFourReadings(String page) throws IOException {
    assertThat(Oracle.readings(Lexfactor.create().parse(block("tdl", page, 0)))).hasSize(4);
  }

  @Test
  void theMakefilePreprocessesTheSample(@TempDir Path folder) throws IOException {
    assumeTrue(shell("command -v make", "").exitCode() == 0, "skipped: there is no make");
    Files.writeString(folder.resolve("Makefile"), block("make", "docs/preprocessing.md", 0));
    String lexfactor =
        Path.of(System.getProperty("java.home"), "bin", "java")
            + " -cp "
            + System.getProperty("java.class.path")
            + " org.lexfactor.cli.Main";
    String make = "make -C '%s' LEXFACTOR='%s' ".formatted(folder, lexfactor);
    shell(
            "cp -r lexicon-samples/syncretism/* '"
                + folder
                + "' && "
                + make
                + "build/plain/config.tdl",
            "")
        .ok();
    assertThat(folder.resolve("build/plain/lexicon.tdl")).content().contains("die__2 :=");
    assertThat(shell(make + "-n", "").ok())
        .contains("ace -g build/plain/config.tdl -G build/german.dat")
        .doesNotContain("preprocess");
  }

  @Test
  void theExampleInTheReadmeLooksAWordUp(@TempDir Path folder) throws IOException {
    assertThat(runJava("README.md", 0, folder)).contains("Wörtern", "dative-plural", "dat]");
  }

  @Test
  void theLibrarysSecondExampleWritesTheNominatives(@TempDir Path folder) throws IOException {
    Path written = Path.of("target/nominative.xml");
    Files.deleteIfExists(written);

    runJava("docs/library.md", 1, folder);
    assertThat(Oracle.readings(Lexfactor.create().read(written)))
        .hasSize(2)
        .allMatch(reading -> reading.contains("CASE nom") && !reading.contains("Kindern"));
  }
}
