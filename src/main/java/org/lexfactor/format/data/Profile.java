package org.lexfactor.format.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lexfactor.format.Input;
import org.lexfactor.format.table.Cells;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;

/** Finds the items of an [incr tsdb()] profile, and the names of their fields. */
final class Profile {
  private static final List<String> ITEMS = List.of("item", "item.gz");
  private static final String RELATIONS = "relations";

  /** A virtual profile has only this file, which names other profiles. */
  private static final String VIRTUAL = "virtual";

  private final Function<Path, Input> opener;
  private final Warnings warnings;

  Profile(Function<Path, Input> opener, Warnings warnings) {
    this.opener = opener;
    this.warnings = warnings;
  }

  /** Tells whether a path is a folder, or one of the files by which a profile is known. */
  static boolean isMeant(Path path) {
    return Files.isDirectory(path) || ITEMS.contains(name(path)) || standsForFolder(path);
  }

  private static boolean standsForFolder(Path file) {
    return Files.isRegularFile(file)
        && (name(file).equals(VIRTUAL)
            || (name(file).equals(RELATIONS) && itemFile(file.resolveSibling("")).isPresent()));
  }

  private static Optional<Path> itemFile(Path folder) {
    return ITEMS.stream().map(folder::resolve).filter(Files::isRegularFile).findFirst();
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  /** Returns the files of items that a path stands for. */
  List<Path> itemFiles(Path path) {
    if (standsForFolder(path)) {
      return itemFiles(path.resolveSibling(""), new HashSet<>());
    }
    return Files.isDirectory(path) ? itemFiles(path, new HashSet<>()) : List.of(path);
  }

  private List<Path> itemFiles(Path folder, Set<Path> seen) {
    // Virtual profiles may name the same part, or each other.
    if (!seen.add(real(folder))) {
      return List.of();
    }
    if (!Files.isRegularFile(folder.resolve(VIRTUAL))) {
      return List.of(
          itemFile(folder)
              .orElseThrow(
                  () ->
                      new LexiconException(
                          new Position(folder.toString(), 0, 0),
                          "this folder is no profile, as it has no file named item or virtual")));
    }
    List<Path> files = new ArrayList<>();
    for (Line line : Line.all(opener.apply(folder.resolve(VIRTUAL)), warnings)) {
      if (!line.isComment()) {
        String name = Cells.unquoted(Cells.trimmed(line.text()));
        part(folder, name)
            .ifPresentOrElse(
                part -> files.addAll(itemFiles(part, seen)),
                () ->
                    warnings.warn(
                        line.position(),
                        "passed over the profile "
                            + Cells.shortened(name)
                            + ", which is neither beside this one nor in a folder above it"));
      }
    }
    return files;
  }

  /**
   * A part is named from the home of all profiles, which only [incr tsdb()] knows. It is taken to
   * be the nearest folder above the virtual profile that has the part.
   */
  private static Optional<Path> part(Path virtual, String name) {
    Path here = Path.of("").toAbsolutePath();
    try {
      return Stream.iterate(real(virtual).getParent(), home -> home != null, Path::getParent)
          .map(home -> home.resolve(name))
          .filter(Files::isDirectory)
          .findFirst()
          .map(
              part ->
                  virtual.isAbsolute() || !part.startsWith(here) ? part : here.relativize(part));
    } catch (InvalidPathException noFileName) {
      return Optional.empty();
    }
  }

  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw Input.unreadable(new Position(folder.toString(), 0, 0), e);
    }
  }

  /** Returns the fields that the relations beside some items give them; none if it has none. */
  List<String> fields(Path items) {
    Path relations = items.resolveSibling(RELATIONS);
    if (!Files.isRegularFile(relations) || !Files.isRegularFile(items)) {
      return List.of();
    }
    return Line.all(opener.apply(relations), warnings).stream()
        .map(line -> line.text().replaceFirst("#.*", "").strip())
        .filter(text -> !text.isEmpty())
        .dropWhile(text -> !text.equals("item:"))
        .skip(1)
        .takeWhile(text -> !text.endsWith(":"))
        .map(text -> text.split("\\s", 2)[0])
        .toList();
  }
}
