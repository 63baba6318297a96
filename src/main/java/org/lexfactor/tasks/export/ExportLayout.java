package org.lexfactor.tasks.export;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lexfactor.grammar.files.GrammarFiles;

/** Gives each file its place in an export. They stand to each other as they do in the grammar. */
final class ExportLayout {
  static final Path CONFIG = Path.of("ace", "config.tdl");

  private final Map<Path, Path> places = new HashMap<>();

  ExportLayout(List<Path> files) {
    // The user's own names are kept, unless a link makes them say the wrong thing.
    UnaryOperator<Path> absolute =
        files.stream().allMatch(GrammarFiles::canBeNormalized)
            ? file -> file.toAbsolutePath().normalize()
            : NeededFiles::identity;
    Path root = absolute.apply(files.get(0)).getParent();
    for (Path file : files) {
      while (!absolute.apply(file).startsWith(requireNonNull(root))) {
        root = root.getParent();
      }
    }
    for (Path file : files) {
      Path place = requireNonNull(root).relativize(absolute.apply(file));
      places.put(
          NeededFiles.identity(file),
          place.equals(CONFIG) ? CONFIG.resolveSibling("config-of-source.tdl") : place);
    }
  }

  /** Returns a file's path in the export, if it is there. */
  Optional<Path> placeOf(Path file) {
    return Optional.ofNullable(places.get(NeededFiles.identity(file)));
  }

  /** Returns the place for a new file. */
  Path freePlace(String stem, String extension) {
    Path place = Path.of(stem + extension);
    for (int number = 2; places.containsValue(place); number++) {
      place = Path.of(stem + "-" + number + extension);
    }
    return place;
  }

  /** Returns a text as it must be at a place, for its includes to lead to the same files. */
  String relocated(NeededFiles.Source source, Path place) {
    return requireNonNull(source.text())
        .withNames(
            name ->
                source
                    .included(name)
                    .flatMap(this::placeOf)
                    .map(target -> way(place, target))
                    .filter(way -> !way.equals(name + ".tdl"))
                    .orElse(name));
  }

  /** Returns what the file at one place calls the file at another. */
  static String way(Path from, Path to) {
    return portable(from.getParent() == null ? to : from.getParent().relativize(to));
  }

  /** Spells a relative path as TDL has it on every system. */
  static String portable(Path path) {
    return Joiner.on('/').join(path);
  }
}
