package org.lexfactor.tasks.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.Shell;
import org.lexfactor.testing.SmallGrammar;

/** An export keeps the user's folders, and all that the user has put into them. */
class ExportFolderTest {
  @TempDir Path folder;
  private SmallGrammar source;
  private Path export;

  @BeforeEach
  void create() {
    source = new SmallGrammar(folder.resolve("source"));
    export = folder.resolve("parent/export");
  }

  @ParameterizedTest
  @ValueSource(strings = {"full-forms.tdl", "types.tdl", "ace/config.tdl", "irregs.tab"})
  void anEditedFileIsNamedAndKept(String name) throws IOException {
    source.run("export", "-o", export).ok();
    Path edited = Files.writeString(export.resolve(name), "; mine\n", StandardOpenOption.APPEND);
    assertThat(source.run("export", "-o", export).refusal()).contains(edited + " has been changed");
    assertThat(edited).content().endsWith("; mine\n");
    Files.delete(edited);
    source.run("export", "-o", export).ok();
    assertThat(edited).exists();
  }

  @Test
  void whatOnlyTheEarlierExportHadIsRemoved() {
    source
        .types(":include \"more/extra\".")
        .file("more/extra.tdl", "")
        .run("export", "-o", export)
        .ok();
    assertThat(export.resolve("more/extra.tdl")).exists();
    source.types("").run("export", "-o", export).ok();
    assertThat(export.toFile().list())
        .containsExactlyInAnyOrder(
            ".lexfactor-export",
            "ace",
            "top.tdl",
            "types.tdl",
            "lexicon.tdl",
            "rules.tdl",
            "irregs.tab",
            "full-forms.tdl");
  }

  @Test
  void aFolderThatExistsStaysTheSameOne() throws Exception {
    Files.createDirectories(export);
    Object inode = Files.getAttribute(export, "fileKey");
    Files.setPosixFilePermissions(export, PosixFilePermissions.fromString("rwx------"));
    Files.setPosixFilePermissions(export.getParent(), PosixFilePermissions.fromString("r-x------"));
    for (int time = 0; time < 2; time++) {
      Shell.run(
              Shell.lexfactor("", "256m", "export", source.folder(), "-o", ".")
                  .directory(export.toFile()))
          .ok();
    }
    Files.setPosixFilePermissions(export.getParent(), PosixFilePermissions.fromString("rwx------"));
    assertThat(Files.getAttribute(export, "fileKey")).isEqualTo(inode);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(export)))
        .isEqualTo("rwx------");
    assertThat(Cli.run("forms", export).ok()).contains("dogs");
  }

  @Test
  void aLinkToAFolderThatIsNotThereYetIsFollowed() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("parent/export"));
    source.run("export", "-o", link).ok();
    assertThat(link).isSymbolicLink();
    assertThat(export.resolve("full-forms.tdl")).exists();
  }

  @Test
  void theConfigurationsFolderMayBeALink() throws IOException {
    Path front = Files.createDirectory(folder.resolve("front"));
    Files.createSymbolicLink(front.resolve("ace"), source.folder().resolve("ace"));
    Files.writeString(front.resolve("top.tdl"), "not the grammar's");
    source.settings("quickcheck-code := qc.tdl.").file("ace/qc.tdl", "QC_SIZE(0)");
    Cli.run("export", front, "-o", export).ok();
    assertThat(Cli.run("forms", export).ok()).contains("dogs\tdog__1");
    assertThat(export.resolve("ace/qc.tdl")).hasContent("QC_SIZE(0)");
  }

  @Test
  void aFileThatTheGrammarTakesFromAnEarlierExportIsKept() {
    source
        .settings("preprocessor := \"../a.rpp\".")
        .file("a.rpp", "<b.rpp")
        .file("b.rpp", ":[ ]")
        .run("export", "-o", export)
        .ok();
    source.file("a.rpp", "<../parent/export/b.rpp");
    assertThat(source.run("export", "-o", export).refusal()).contains("holds the grammar itself");
    assertThat(export.resolve("b.rpp")).hasContent(":[ ]");
  }
}
