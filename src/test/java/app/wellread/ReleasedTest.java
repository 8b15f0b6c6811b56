package app.wellread;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.edits.TemplateDifference;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Edit;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Internal;
import app.wellread.assay.Named;
import app.wellread.chart.Figure;
import app.wellread.cli.Commands;
import app.wellread.export.Format;
import app.wellread.export.figure.FigureFormat;
import app.wellread.library.Library;
import app.wellread.table.Table;
import app.wellread.table.TableName;
import app.wellread.web.resources.ServerSettings;
import app.wellread.web.ui.TabName;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What programs may rely on. Each file under released/ lists the names of one release, and is never
 * edited: a release adds a file of its own, copied from target/released.txt.
 */
class ReleasedTest {
  private static final String COLUMNS = "columns ";
  private static final List<String> COMMANDS =
      List.of(
          "summary",
          "table",
          "export",
          "images",
          "plot",
          "diagnose",
          "library add",
          "library list",
          "library export",
          "library backup",
          "library check");

  @Test
  void everyReleasedNameStillExists(@TempDir Path library) throws Exception {
    SortedSet<String> today = new TreeSet<>();
    addClasses(today);
    addCommands(today);
    addTables(today);
    addLibraryList(library, today);
    addCells(today);
    addSettings(today);
    Files.write(Path.of("target/released.txt"), today);

    List<String> released = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/released"))) {
      for (Path file : files.toList()) {
        released.addAll(Files.readAllLines(file));
      }
    }
    assertThat(released).isNotEmpty();
    assertThat(released.stream().filter(name -> !isKept(name, today))).isEmpty();
  }

  /** A table may gain columns, but only at its end. */
  private static boolean isKept(String name, Set<String> today) {
    return today.contains(name)
        || (name.startsWith(COLUMNS) && today.stream().anyMatch(now -> now.startsWith(name + ",")));
  }

  private static void addClasses(Set<String> names) {
    Set<String> packages = Set.of("app.wellread.read", "app.wellread.assay");
    for (JavaClass found : new ClassFileImporter().importPackages(packages)) {
      if (packages.contains(found.getPackageName()) && isVisible(found.reflect())) {
        addMembers(found.reflect(), names);
      }
    }
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !type.isAnnotationPresent(Internal.class)
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static void addMembers(Class<?> type, Set<String> names) {
    names.add(type.toGenericString());
    Arrays.stream(type.getConstructors())
        .filter(ReleasedTest::isSupported)
        .forEach(each -> names.add(each.toGenericString()));
    Arrays.stream(type.getFields())
        .filter(ReleasedTest::isSupported)
        .forEach(each -> names.add(each.toGenericString()));
    Arrays.stream(type.getDeclaredMethods())
        .filter(
            each ->
                Modifier.isPublic(each.getModifiers()) && !each.isSynthetic() && isSupported(each))
        .forEach(each -> names.add(each.toGenericString()));
    // A program that implements an interface needs it unchanged.
    if (type.isInterface()) {
      names.add(
          type.getName()
              + " requires "
              + Arrays.stream(type.getMethods())
                  .filter(each -> Modifier.isAbstract(each.getModifiers()))
                  .map(each -> each.getName())
                  .sorted()
                  .toList());
    }
    if (type.isEnum() && Named.class.isAssignableFrom(type)) {
      addIds((Named[]) type.getEnumConstants(), names);
    }
  }

  private static boolean isSupported(AnnotatedElement member) {
    return !member.isAnnotationPresent(Internal.class);
  }

  private static void addIds(Named[] constants, Set<String> names) {
    for (Named constant : constants) {
      names.add("id " + constant.getClass().getSimpleName() + " '" + constant.id() + "'");
    }
  }

  private static void addCommands(Set<String> names) {
    Pattern option = Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[\\w-]+=?)");
    for (String command : COMMANDS) {
      ByteArrayOutputStream help = new ByteArrayOutputStream();
      assertThat(Commands.run((command + " --help").split(" ", -1), help, help, UTF_8)).isZero();
      option
          .matcher(help.toString(UTF_8))
          .results()
          .forEach(found -> names.add("option " + command + " " + found.group(1)));
    }
    addIds(Format.values(), names);
    addIds(FigureFormat.values(), names);
    addIds(Figure.Name.values(), names);
    addIds(Verdict.Level.values(), names);
    addIds(FinalOptions.Below.values(), names);
    addIds(FinalOptions.Above.values(), names);
  }

  /** The words that stand in the cells of tables and of edits files. */
  private static void addCells(Set<String> names) {
    addIds(Status.values(), names);
    addIds(Value.Origin.values(), names);
    addIds(Edit.Action.values(), names);
    addIds(TemplateDifference.Field.values(), names);
  }

  private static void addTables(Set<String> names) throws IOException {
    StudyAnalysis study = analysis(plate(report("X (u)", "S,Reduced Concentration,A1,,1")));
    for (Table table : TableName.all(study)) {
      names.add(
          COLUMNS
              + table.name()
              + ": "
              + table.columns().stream()
                  .map(column -> column.name() + " " + column.type())
                  .collect(joining(",")));
    }
  }

  private static void addLibraryList(Path folder, Set<String> names) throws IOException {
    Library.create(folder, Library.USUAL_CAP).close();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Commands.run(new String[] {"library", "list", "--dir", folder.toString()}, out, out, UTF_8);
    names.add(COLUMNS + "library list: " + out.toString(UTF_8).strip());
  }

  private static void addSettings(Set<String> names) {
    Arrays.stream(ServerSettings.class.getRecordComponents())
        .forEach(setting -> names.add("setting " + setting.getName()));
    addIds(TabName.values(), names);
    // NavigationIT follows these to the tabs that have taken their place.
    Stream.of("study", "final", "file").forEach(id -> names.add("id TabName '" + id + "'"));
  }
}
