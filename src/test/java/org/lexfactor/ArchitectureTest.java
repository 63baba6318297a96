package org.lexfactor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The package table of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.lexfactor");

  @ParameterizedTest
  @CsvSource({
    "model, model",
    "cases, cases",
    "modularize, modularize model cases",
    "types, types model",
    "unify, unify model cases modularize types",
    "pack, pack model cases modularize types unify",
    "format, format model",
    "grammar, grammar model types unify pack format",
    "run, run model modularize types unify pack format grammar"
  })
  void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
    String[] packages =
        Arrays.stream(allowed.split(" "))
            .map(other -> "org.lexfactor." + other + "..")
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("org.lexfactor." + name + "..")
        .should()
        .onlyDependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(packages)
                .or(
                    DescribedPredicate.not(
                        JavaClass.Predicates.resideInAPackage("org.lexfactor.."))))
        .check(PRODUCT);
  }

  @Test
  void thereAreNoCycles() {
    slices().matching("org.lexfactor.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }
}
