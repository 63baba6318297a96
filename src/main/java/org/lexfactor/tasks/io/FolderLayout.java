package org.lexfactor.tasks.io;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.lexfactor.grammar.files.GrammarFiles;

/** Gives each file of a grammar its place in a copy. They stand to each other as they did. */
public final class FolderLayout {
  private FolderLayout() {}

  /**
   * Returns each file's path below the lowest folder that has them all, by its {@link #identity}.
   */
  public static Map<Path, Path> places(List<Path> files) {
    // The user's own names are kept, unless a link makes them say the wrong thing.
    UnaryOperator<Path> absolute =
        files.stream().allMatch(GrammarFiles::canBeNormalized)
            ? file -> file.toAbsolutePath().normalize()
            : FolderLayout::identity;
    Path root = absolute.apply(files.get(0)).getParent();
    for (Path file : files) {
      while (!absolute.apply(file).startsWith(requireNonNull(root))) {
        root = root.getParent();
      }
    }
    Map<Path, Path> places = new HashMap<>();
    for (Path file : files) {
      places.put(identity(file), requireNonNull(root).relativize(absolute.apply(file)));
    }
    return places;
  }

  /** Returns what tells files apart. A link to a file has its own folder for its includes. */
  public static Path identity(Path file) {
    return Links.follow(file.resolveSibling(".")).resolve(file.getFileName());
  }

  /** Spells a relative path as TDL has it on every system. */
  public static String portable(Path path) {
    return Joiner.on('/').join(path);
  }
}
