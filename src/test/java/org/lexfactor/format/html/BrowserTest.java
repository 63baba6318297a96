package org.lexfactor.format.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test that uses pages in one browser, and fails if a page complains. */
abstract class BrowserTest {
  static Browser browser;

  @TempDir Path folder;

  @BeforeEach
  void start() throws IOException {
    if (browser == null) {
      browser = new Browser();
    }
  }

  @AfterEach
  void hasNoErrors() {
    if (browser != null) {
      assertThat(browser.complaints()).isEmpty();
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  /** Returns the address of a new page. */
  String saved(String html) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "page", ".html"), html)
        .toUri()
        .toString();
  }
}
