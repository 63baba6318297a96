package org.lexfactor.tasks.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.lexfactor.model.Format;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/**
 * Knows every file that a run reads and writes, and so what may be overwritten: of the files that
 * are read, only a lexicon, and only by what has been made of it. A run may tell of its files in
 * any order, and by any of their names.
 */
public final class OverwriteGuard {
  private record Use(Path file, boolean isLexicon) {}

  private final List<Use> inputs = new ArrayList<>();
  private final List<Use> outputs = new ArrayList<>();
  private final List<Path> folders = new ArrayList<>();

  /** Notes files that nothing may replace, such as a grammar's. */
  public OverwriteGuard reads(Collection<Path> files) {
    files.forEach(file -> addInput(new Use(pinned(file), false)));
    return this;
  }

  /** Notes a lexicon, and returns a name that still leads to it once it has been read. */
  public Path readsLexicon(Path file) {
    Use input = new Use(pinned(file), true);
    addInput(input);
    return input.file;
  }

  /** Once a stream is closed, a name such as /dev/stdin no longer leads to the file behind it. */
  private static Path pinned(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException noFile) {
      return file;
    }
  }

  private void addInput(Use input) {
    outputs.forEach(output -> check(input, output));
    folders.forEach(folder -> check(input, folder));
    inputs.add(input);
  }

  /** Opens the output for a table or a report, which replaces no input. */
  public Sink open(Path file) {
    return open(new Use(file, false));
  }

  /** Opens the output for a lexicon. A view cannot stand for the lexicon that it shows. */
  public Sink open(Path file, Format format) {
    return open(new Use(file, !Formats.isView(format)));
  }

  private Sink open(Use output) {
    inputs.forEach(input -> check(input, output));
    for (Use other : outputs) {
      if (!Links.isDevice(output.file)
          && Links.follow(other.file).equals(Links.follow(output.file))) {
        throw refusal(output.file + " is named for two outputs; give each a file of its own");
      }
    }
    outputs.add(output);
    return Sink.of(output.file);
  }

  /** Notes a folder whose files are all replaced. */
  public void writesInto(Path folder) {
    inputs.forEach(input -> check(input, folder));
    folders.add(folder);
  }

  public boolean isInput(Path file) {
    return inputs.stream().anyMatch(input -> isSamePlainFile(input.file, file));
  }

  private static void check(Use input, Use output) {
    if (!(input.isLexicon && output.isLexicon) && isSamePlainFile(input.file, output.file)) {
      throw refusal(output.file + " is an input, and would be lost; name another file to write");
    }
  }

  private static void check(Use input, Path folder) {
    Path real = Links.follow(folder).normalize();
    if (Files.isDirectory(real) && Links.follow(input.file).startsWith(real)) {
      throw refusal(folder + " holds the grammar itself; name a new or empty folder");
    }
  }

  private static boolean isSamePlainFile(Path input, Path output) {
    try {
      return Files.isRegularFile(output) && Files.isSameFile(input, output);
    } catch (IOException missing) {
      return false;
    }
  }

  private static LexiconException refusal(String problem) {
    return new LexiconException(Position.NONE, problem);
  }
}
