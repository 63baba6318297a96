package org.lexfactor.tasks.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Follows symbolic links, also to a file that does not exist yet. */
public final class Links {
  /** Linux gives up after as many. */
  private static final int MOST_IN_A_ROW = 40;

  private Links() {}

  /** Returns the absolute path of the file that writing to this one would write. */
  public static Path follow(Path file) {
    try {
      return follow(file.toAbsolutePath(), 0);
    } catch (IOException e) {
      throw new Sink.Failure(file.toString(), e);
    }
  }

  /** Tells whether something is there that is neither a plain file nor a folder. */
  static boolean isDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  private static Path follow(Path file, int followed) throws IOException {
    // Behind a name such as /dev/stdout may be a pipe, which has no path.
    if (isDevice(file)) {
      return file;
    }
    Path folder = file.getParent();
    if (folder == null || Files.exists(file)) {
      return file.toRealPath();
    }
    if (followed == MOST_IN_A_ROW) {
      throw new IOException("its links form a loop");
    }
    return Files.isSymbolicLink(file)
        ? follow(folder.resolve(Files.readSymbolicLink(file)), followed + 1)
        : follow(folder, followed).resolve(file.getFileName());
  }
}
