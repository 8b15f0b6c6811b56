package app.wellread;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.InstructionText;
import app.wellread.assay.Internal;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("app.wellread");

  @ParameterizedTest
  @CsvSource({
    "h2,h2",
    "assay,assay",
    "read,h2 assay",
    "image,assay read",
    "analysis,assay",
    "table,assay analysis",
    "chart,assay analysis",
    "export,assay read.saved read.files image analysis table chart",
    "intake,assay read analysis",
    "library,assay read image intake analysis table export",
    "cli,assay read image intake library analysis table chart export",
    "desktop,read.files",
    "web,assay read image intake library analysis table chart export desktop"
  })
  void eachPackageUsesOnlyThoseBelowIt(String name, String allowed) {
    usesOnly("app.wellread.", name, allowed, "app.wellread..");
  }

  @ParameterizedTest
  @CsvSource({
    "text,text",
    "sheet,text",
    "report,text sheet",
    "project,text report",
    "folder,text report",
    "saved,report folder",
    "files,text report project saved"
  })
  void theReadersPartsAreInternalAndLayered(String part, String allowed) {
    assertThat(CLASSES.getPackage("app.wellread.read." + part).isAnnotatedWith(Internal.class))
        .isTrue();
    usesOnly("app.wellread.read.", part, allowed, "app.wellread.read.*");
  }

  /**
   * The public types that every part speaks in must stay in the root package, beside the public
   * classes that use the parts. So the root is held as two layers, one below the parts and one
   * above them.
   */
  @Test
  void theReaderHasNoCycles() {
    Set<String> vocabulary = Set.of("ReadException", "Contents", "Attachment", "ImageType");
    SliceAssignment layers =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            if (!type.getPackageName().equals("app.wellread.read")) {
              return type.getPackageName().startsWith("app.wellread.read.")
                  ? SliceIdentifier.of(type.getPackageName())
                  : SliceIdentifier.ignore();
            }
            String topLevel = type.getName().replaceAll(".*\\.|\\$.*", "");
            return SliceIdentifier.of(vocabulary.contains(topLevel) ? "vocabulary" : topLevel);
          }

          @Override
          public String getDescription() {
            return "the parts of read, and each class of its root";
          }
        };
    SlicesRuleDefinition.slices().assignedFrom(layers).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void aTabsStateIsImmutable() {
    fields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAPackage("app.wellread.web.state")
        .should()
        .beFinal()
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "common,common",
    "edits,common",
    "curves,common edits",
    "plate,common edits curves",
    "study,common edits curves plate",
    "sheet,common edits curves plate study"
  })
  void eachStageOfTheAnalysisUsesOnlyThoseBeforeIt(String stage, String allowed) {
    usesOnly("app.wellread.analysis.", stage, allowed, "app.wellread.analysis..");
  }

  @Test
  void theReviewStandsAboveTheRestOfTheAnalysis() {
    noClasses()
        .that()
        .resideInAPackage("app.wellread.analysis")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("app.wellread.analysis.review")
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "resources,resources",
    "state,state",
    "view,view",
    "session,resources state view",
    "drop,resources state view session"
  })
  void theWebAppsStateKnowsNoScreen(String part, String allowed) {
    usesOnly("app.wellread.web.", part, allowed, "app.wellread.web..");
  }

  /** Of the packages that match {@code among}, the part uses only itself and those allowed. */
  private static void usesOnly(String parent, String part, String allowed, String among) {
    String[] packages =
        Arrays.stream((part + " " + allowed).split(" ", -1))
            .map(each -> parent + each + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(packages[0])
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage(among)
                .and(JavaClass.Predicates.resideOutsideOfPackages(packages)))
        .check(CLASSES);
  }

  @Test
  void noSupportedSignatureNamesAnInternalType() {
    List<JavaCodeUnit> supported =
        CLASSES.stream()
            .filter(
                type ->
                    Set.of("app.wellread.read", "app.wellread.assay")
                            .contains(type.getPackageName())
                        && isSupported(type))
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(
                unit ->
                    unit.getModifiers().contains(JavaModifier.PUBLIC)
                        && !unit.isAnnotatedWith(Internal.class))
            .toList();
    assertThat(supported)
        .isNotEmpty()
        .allMatch(
            unit ->
                unit.getAllInvolvedRawTypes().stream()
                    .filter(type -> type.getName().startsWith("app."))
                    .allMatch(ArchitectureTest::isSupported));
  }

  private static boolean isSupported(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.isAnnotatedWith(Internal.class)
        && !type.getPackage().isAnnotatedWith(Internal.class)
        && type.getEnclosingClass().map(ArchitectureTest::isSupported).orElse(true);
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
        .haveNameMatching("org\\.h2\\..*|java\\.io\\.ObjectInputStream")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("app.wellread.library")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.sql..", "org.sqlite..", "org.flywaydb..")
        .check(CLASSES);
  }

  @Test
  void anEditsValueIsTextOnlyInTheReadersAndWritersOfFiles() {
    assertThat(
            CLASSES.get(InstructionText.class).getDirectDependenciesToSelf().stream()
                .map(use -> use.getOriginClass().getSimpleName()))
        .containsOnly("EditsParser", "EditTables", "SavedEdit");
  }
}
