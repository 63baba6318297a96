package org.lexfactor.grammar;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lexfactor.format.Input;
import org.lexfactor.format.data.DataDetector;
import org.lexfactor.grammar.files.GrammarFiles;
import org.lexfactor.grammar.lkb.Script;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;

/** Finds a grammar's ACE configuration or LKB script from whatever the user names. */
public final class ConfigFinder {
  private static final Path USUAL = Path.of("ace", "config.tdl");

  private static final Path USUAL_SCRIPT = Path.of("lkb", "script");

  /** Deep enough for a repository of several grammars, such as cmn/zhs/ace/config.tdl. */
  private static final int SEARCH_DEPTH = 5;

  private static final Pattern LOADS = Pattern.compile("(?i)\\((?:read-|load\\b|lkb-)");
  private static final Pattern BEGINS_LIKE_LISP = Pattern.compile("\\s*+[;(#]");
  private static final Pattern TOP_FILE = Pattern.compile("(?im)^\\s*:begin\\s+:(?:type|instance)");

  private static final Pattern INCLUDE = Pattern.compile("(?im)^\\s*:include");
  private static final long LARGEST_CONFIG = 100_000;

  private ConfigFinder() {}

  /** Tells whether a text begins like a configuration, and not like a lexicon. */
  public static boolean isConfig(String text) {
    return AceConfig.setsTop(text) || isScript(text);
  }

  private static boolean isScript(String text) {
    return LOADS.matcher(text).find() && Script.recognizes(text);
  }

  /** The comments at the top of a script may be longer than a file's head. */
  private static boolean isScript(Path file) {
    return BEGINS_LIKE_LISP.matcher(Input.headOf(file)).lookingAt()
        && isScript(new GrammarFiles(null, Warnings.IGNORE).peek(file));
  }

  /**
   * Tells whether a user who names this where a lexicon or a table could stand too means a grammar.
   */
  public static boolean isMeantAsGrammar(Path path) {
    if (!Files.isRegularFile(path)) {
      return Files.isDirectory(path);
    }
    try (Input input = Input.of(path, null)) {
      String head = input.head();
      // Loading a top file or other Lisp fails, but with the name of the file to load instead.
      boolean isPart =
          (TOP_FILE.matcher(head).find() && INCLUDE.matcher(head).find())
              || (Script.recognizes(head) && DataDetector.ofRows(input).isEmpty());
      return AceConfig.recognizes(head)
          || path.endsWith("script")
          || isScript(path)
          || isPart
          || hasLateSettings(path);
    }
  }

  /** The comments at the top of a configuration may be longer than a file's head. */
  private static boolean hasLateSettings(Path file) {
    try {
      return Files.size(file) < LARGEST_CONFIG
          && AceConfig.recognizes(new GrammarFiles(null, Warnings.IGNORE).peek(file));
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Advises to name the configuration or script of a grammar that a file may be a part of. */
  public static Optional<String> grammarNear(Path file) {
    return near(file, USUAL).or(() -> near(file, USUAL.getFileName())).or(() -> nearScript(file));
  }

  public static boolean hasConfig(Path folder) {
    return !candidates(folder).isEmpty();
  }

  /** Returns a file as it is, and for a folder the one configuration in or below it. */
  static Path fileFor(Path named, Warnings warnings) {
    return Files.isDirectory(named) ? inFolder(named, warnings) : named;
  }

  private static Path inFolder(Path folder, Warnings warnings) {
    List<Path> found = candidates(folder);
    if (found.size() != 1) {
      throw new LexiconException(
          new Position(folder.toString(), 0, 0),
          found.isEmpty()
              ? "this folder has no "
                  + USUAL
                  + " and no "
                  + USUAL_SCRIPT
                  + "; name the grammar's ACE configuration or LKB script"
              : "this folder has several grammars; name one: " + Joiner.on(", ").join(found));
    }
    Path config = found.get(0);
    if (config.endsWith(USUAL) && !config.equals(folder.resolve(USUAL))) {
      usual(folder, USUAL_SCRIPT)
          .ifPresent(
              script ->
                  warnings.warn(
                      new Position(config.toString(), 0, 0),
                      "this is loaded, and not the folder's own script; for that, name " + script));
    }
    return config;
  }

  /** A script counts only where there is no configuration for ACE. */
  private static List<Path> candidates(Path folder) {
    List<Path> configs = find(folder, USUAL, file -> file.endsWith(USUAL));
    return configs.isEmpty() ? find(folder, USUAL_SCRIPT, ConfigFinder::isScript) : configs;
  }

  private static Optional<Path> usual(Path folder, Path usual) {
    return Stream.of(folder.resolve(usual), folder.resolve(usual.getFileName()))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private static List<Path> find(Path folder, Path usual, Predicate<Path> counts) {
    return usual(folder, usual)
        .map(List::of)
        .orElseGet(() -> below(folder, usual.getFileName(), counts));
  }

  private static List<Path> below(Path folder, Path name, Predicate<Path> counts) {
    try (Stream<Path> below =
        Files.find(
            folder,
            SEARCH_DEPTH,
            (file, kind) ->
                file.endsWith(name) && Files.isRegularFile(file) && counts.test(file))) {
      return below.sorted().toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  /** Returns the refusal of a file that sets no top: what it is, and which file to name. */
  static LexiconException notAConfig(Path file, String text) {
    String kind =
        TOP_FILE.matcher(text).find()
            ? "this is a grammar's top file, as PET loads it, not an ACE configuration"
            : "this is no ACE configuration, since it does not set grammar-top";
    return refusal(
        file,
        kind,
        near(file, USUAL)
            .or(() -> nearScript(file))
            .orElse("a configuration needs grammar-top := \"FILE\". and orth-path := FEATURE."));
  }

  static LexiconException notAScript(Path file) {
    return refusal(
        file,
        "this Lisp loads no types",
        nearScript(file).orElse("an LKB script names their files in read-tdl-type-files-aux"));
  }

  static LexiconException notForAce(Path script) {
    return refusal(
        script,
        "this is an LKB script, and an export needs an ACE configuration to copy",
        near(script, USUAL).orElse("for the LKB, compile the grammar and expand the result"));
  }

  private static LexiconException refusal(Path file, String fault, String advice) {
    return new LexiconException(new Position(file.toString(), 1, 1), fault + "; " + advice);
  }

  private static Optional<String> nearScript(Path file) {
    return near(file, USUAL_SCRIPT).or(() -> near(file, USUAL_SCRIPT.getFileName()));
  }

  /** Advises to name another file, if that is beside this one or one folder up. */
  private static Optional<String> near(Path file, Path other) {
    return Stream.of(file.resolveSibling(other), file.resolveSibling("..").resolve(other))
        .map(Path::normalize)
        .filter(near -> Files.isRegularFile(near) && !near.equals(file.normalize()))
        .map(near -> "name " + near)
        .findFirst();
  }
}
