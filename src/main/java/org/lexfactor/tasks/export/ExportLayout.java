package org.lexfactor.tasks.export;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lexfactor.tasks.io.FolderLayout;

/** Gives each file its place in an export, beside those that the export makes. */
final class ExportLayout {
  static final Path CONFIG = Path.of("ace", "config.tdl");

  private final Map<Path, Path> places;

  ExportLayout(List<Path> files) {
    places = FolderLayout.places(files);
    places.replaceAll(
        (file, place) ->
            place.equals(CONFIG) ? CONFIG.resolveSibling("config-of-source.tdl") : place);
  }

  /** Returns a file's path in the export, if it is there. */
  Optional<Path> placeOf(Path file) {
    return Optional.ofNullable(places.get(FolderLayout.identity(file)));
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
    return FolderLayout.portable(from.getParent() == null ? to : from.getParent().relativize(to));
  }
}
