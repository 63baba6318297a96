package org.lexfactor.tasks.export;

import static java.util.Objects.requireNonNull;
import static org.lexfactor.tasks.io.FolderLayout.identity;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.IncludingText;
import org.lexfactor.format.Input;
import org.lexfactor.format.tdl.TdlFilter;
import org.lexfactor.grammar.AceConfig;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.grammar.Written;
import org.lexfactor.grammar.files.GrammarFiles;
import org.lexfactor.grammar.files.Includes;
import org.lexfactor.model.Folding;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.io.Formats;
import org.lexfactor.tasks.preprocess.PlainGrammar;
import org.lexfactor.tasks.preprocess.Splits;

/**
 * Finds every file that an export needs, takes out of each what is compiled, and makes the rest
 * plain.
 */
final class NeededFiles {
  /**
   * A file, or a block of TDL in the configuration.
   *
   * @param path as the grammar names it
   * @param text null if the file is copied byte for byte
   */
  record Source(Path path, @Nullable IncludingText text) {
    /** Returns the file that an include names, if it leads anywhere. */
    Optional<Path> included(String name) {
      return Optional.of(GrammarFiles.included(path, name, Position.NONE))
          .filter(Files::isRegularFile);
    }
  }

  @FunctionalInterface
  private interface Notation {
    IncludingText read(Input input);
  }

  private static final Notation PREPROCESSOR = input -> Includes.TOKENIZER.in(input.text());

  private final GrammarFiles opener;
  private final Set<Position> compiled = new HashSet<>();
  private final KeptRules kept;
  private final PlainGrammar plain;
  private final Map<Path, Source> files = new LinkedHashMap<>();
  private final List<Source> blocks = new ArrayList<>();

  /** Reads the files, and warns of any that a setting names and the grammar lacks. */
  NeededFiles(GrammarJob job, KeptRules kept) {
    LoadedGrammar grammar = job.grammar();
    this.kept = kept;
    opener = grammar.config().laterFiles(Warnings.IGNORE);
    grammar.sources().written().stream()
        .filter(one -> !isCopied(one))
        .forEach(one -> compiled.add(one.entry().position()));
    plain =
        new PlainGrammar(
            grammar, this::isCopied, Folding.KNOWN_TYPES, job.maxReadings(), job.workers());
    for (AceConfig.Block block : grammar.aceConfig().blocks()) {
      Source source = read(block.file(), block.tdl().input(), this::tdl);
      blocks.add(source);
      addIncluded(source, this::tdl);
    }
    add(grammar.aceConfig().top(), this::tdl);
    for (AceConfig.Setting setting : ExportConfig.copiedSettings(grammar.aceConfig())) {
      for (Path file : setting.files()) {
        if (Files.isRegularFile(file)) {
          add(file, notation(setting, file));
        } else {
          job.workers()
              .warn(setting.position(), "there is no " + file + ", so the export lacks it too");
        }
      }
    }
    plain.checkAllWritten();
  }

  private boolean isCopied(Written statement) {
    return statement.block().equals(Written.RULES)
        ? kept.stays(statement.entry().name())
        : !statement.block().equals(Written.ENTRIES);
  }

  /** Returns the rules and roots that the export has as several. */
  Splits splits() {
    return plain.splits();
  }

  Collection<Source> files() {
    return files.values();
  }

  List<Path> paths() {
    return files.values().stream().map(Source::path).toList();
  }

  List<Source> blocks() {
    return blocks;
  }

  /** Returns the text of a file; nothing if it is missing or no text. */
  String textOf(Path file) {
    Source source = files.get(identity(file));
    return source == null || source.text == null ? "" : source.text.text();
  }

  private @Nullable Notation notation(AceConfig.Setting setting, Path file) {
    return switch (setting.isOfPreprocessor() ? "rpp" : Formats.extension(file)) {
      case "tdl", "mtr" -> this::tdl;
      case "rpp" -> PREPROCESSOR;
      case "smi" -> input -> Includes.SEM_I.in(input.text());
      default ->
          setting.listsNames() ? input -> names(input, setting.name().endsWith("-rules")) : null;
    };
  }

  private IncludingText tdl(Input input) {
    return TdlFilter.without(input, compiled::contains, plain::textFor);
  }

  /** ACE refuses a list of rules to ignore that names one which is gone. */
  private IncludingText names(Input input, boolean areRules) {
    String rest =
        input
            .text()
            .lines()
            .filter(line -> !(areRules && kept.isGone(line.strip())))
            .flatMap(line -> splits().namesForAny(line.strip()).stream())
            .map(line -> line + "\n")
            .collect(Collectors.joining());
    return new IncludingText(rest, List.of());
  }

  private void add(Path file, @Nullable Notation notation) {
    Source known = files.get(identity(file));
    if (notation == null) {
      files.putIfAbsent(identity(file), new Source(file, null));
    } else if (known == null || known.text == null) {
      Source source = read(file, Input.of(file, opener.encoding()), notation);
      files.put(identity(file), source);
      addIncluded(source, notation);
    }
  }

  private void addIncluded(Source source, Notation notation) {
    for (IncludingText.Include include : requireNonNull(source.text).includes()) {
      source.included(include.name()).ifPresent(file -> add(file, notation));
    }
    if (notation.equals(PREPROCESSOR)) {
      // PyDelphin wants each module that is called, even one that is not active.
      Includes.modulesBeside(source.path, source.text.text()).forEach(file -> add(file, notation));
    }
  }

  private static Source read(Path file, Input input, Notation notation) {
    try (input) {
      return new Source(file, notation.read(input.tolerant(Warnings.IGNORE)));
    }
  }
}
