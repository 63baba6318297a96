package org.lexfactor;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The table of groups in docs/architecture.md, which this test reads. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.lexfactor");

  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([\\w.]+)` \\|.*\\|([^|]*)\\|$");
  private static final Pattern NAME = Pattern.compile("`([\\w.]+)`");

  /** A variable of CSS has a colon after it. */
  private static final Pattern FLAG =
      Pattern.compile("\"[^\"\\n]*(?<![\\w<!-])--[a-z]{2}(?!\\w*:)[^\"\\n]*\"");

  /** For each row, the packages that it reaches. A row can name only rows above it. */
  private static Map<String, Set<String>> table() throws IOException {
    String page = Files.readString(Path.of("docs/architecture.md"));
    Map<String, Set<String>> reach = new LinkedHashMap<>();
    for (MatchResult row :
        ROW.matcher(page.split("\n## Groups\n", -1)[1].split("\n## ", -1)[0]).results().toList()) {
      Set<String> reached = new HashSet<>(Set.of(row.group(1)));
      for (MatchResult name : NAME.matcher(row.group(2)).results().toList()) {
        assertThat(reach).containsKey(name.group(1));
        reached.addAll(reach.get(name.group(1)));
      }
      reach.put(row.group(1), reached);
    }
    return reach;
  }

  /** The group that a class is in, which is empty for the library's fronts. */
  private static String rowOf(JavaClass type) {
    return type.getPackageName().replaceFirst("^org\\.lexfactor\\.?(\\w*).*", "$1");
  }

  @Test
  void eachGroupUsesOnlyWhatItsRowReaches() throws IOException {
    Map<String, Set<String>> table = table();
    assertThat(
            PRODUCT.stream()
                .filter(type -> table.containsKey(rowOf(type)))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("org.lexfactor"))
                .filter(
                    use ->
                        !table
                            .get(rowOf(use.getOriginClass()))
                            .contains(rowOf(use.getTargetClass())))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  @Test
  void theTableHasEveryGroupAndTheyAreFew() throws IOException {
    assertThat(table()).hasSizeLessThan(12);
    assertThat(
            PRODUCT.stream().map(ArchitectureTest::rowOf).filter(row -> !row.isEmpty()).distinct())
        .containsExactlyInAnyOrderElementsOf(table().keySet());
  }

  @Test
  void noPackagesFormACycleWithinAGroupEither() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void onlyTheCommandLineNamesAFlag() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      Set<String> naming = new HashSet<>();
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (FLAG.matcher(Files.readString(file)).find()) {
          naming.add(file.getParent().getFileName().toString());
        }
      }
      assertThat(naming).containsExactly("cli");
    }
  }
}
