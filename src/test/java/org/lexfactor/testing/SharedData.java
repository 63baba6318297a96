package org.lexfactor.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Other people's grammars and lexicons, which are read in place and are not part of the project.
 */
public final class SharedData {
  private static final Path ROOT = Path.of(System.getProperty("lexfactor.data", "../shared/data"));

  static {
    if (!Files.isDirectory(ROOT)) {
      System.out.println(
          "The real data is not at " + ROOT + ", so the tests that need it are skipped.");
    }
  }

  private SharedData() {}

  /** Returns a file or folder, or skips the test if it is missing. */
  public static Path path(String name) {
    Path path = ROOT.resolve(name);
    assumeTrue(Files.exists(path), () -> "skipped: the real data is not at " + path);
    return path;
  }
}
