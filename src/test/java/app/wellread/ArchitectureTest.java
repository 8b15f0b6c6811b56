package app.wellread;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("app.wellread");

  @ParameterizedTest
  @CsvSource({
    "h2,h2",
    "assay,assay",
    "read,h2 assay",
    "analysis,assay",
    "table,assay analysis",
    "chart,assay analysis",
    "export,assay analysis table chart",
    "cli,assay read analysis table chart export",
    "web,assay read analysis table chart export"
  })
  void eachPackageUsesOnlyThoseBelowIt(String name, String allowed) {
    String[] packages =
        Arrays.stream((name + " " + allowed).split(" ", -1))
            .map(each -> "app.wellread." + each + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(packages[0])
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("app.wellread..")
                .and(JavaClass.Predicates.resideOutsideOfPackages(packages)))
        .check(CLASSES);
  }

  @Test
  void onlyTheWebAppKnowsSpringAndVaadin() {
    noClasses()
        .that()
        .resideOutsideOfPackage("app.wellread.web..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.springframework..", "com.vaadin..")
        .check(CLASSES);
  }

  @Test
  void nothingStoredInAFileIsRun() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.sql\\..*|org\\.h2\\..*|java\\.io\\.ObjectInputStream")
        .check(CLASSES);
  }
}
