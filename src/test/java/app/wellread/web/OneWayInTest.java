package app.wellread.web;

import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Limits;
import app.wellread.export.Csv;
import app.wellread.support.BrowserTab;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.Settings;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.support.Tools;
import app.wellread.table.TableName;
import app.wellread.web.resources.ServerResources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The page and the command give the same study for the same files, and each file reaches its own
 * plates.
 */
class OneWayInTest {
  private static final String DILUTE = "action,plate,wells,value\nset_dilution,P21,A3,10\n";

  @TempDir Path folder;
  @TempDir Path uploads;

  private static String report(String lot, String sample, String value) {
    return MadeUpPlate.clean()
        .field("Plate: 21")
        .field("Product: " + lot)
        .group(sample, value)
        .text();
  }

  private void write(String... pathsAndTexts) throws IOException {
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      Files.createDirectories(folder.resolve(pathsAndTexts[i]).getParent());
      Files.writeString(folder.resolve(pathsAndTexts[i]), pathsAndTexts[i + 1]);
    }
  }

  @BeforeEach
  void twoPlatesOfOneName() throws IOException {
    write(
        "run/kit-a/P21.csv",
        report("A", "Unknown 1", "20"),
        "run/kit-b/P21.csv",
        report("B", "Unknown 1", "69"));
  }

  private Tools.Outcome run(String line) {
    return Tools.command(folder, line);
  }

  private List<String> values(String files) {
    return run("table best_dilution " + files)
        .out()
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1)[3])
        .sorted()
        .toList();
  }

  private void drop(BrowserTab tab, String root) throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve(root))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        tab.send(
            folder.resolve(root).getParent().relativize(file).toString().replace('\\', '/'),
            Files.readAllBytes(file));
      }
    }
    tab.drop();
  }

  @Test
  void thePageAndTheCommandGiveTheSameTables() throws IOException {
    SimulatedPlate third = new SimulatedPlate(3).samples(4, List.of());
    write(
        "run/kit-b/edits.csv",
        DILUTE,
        "run/kit-a/list.csv",
        "Sample,Donor\nUnknown 1,Ann\n",
        "run/kit-b/list.csv",
        "ID,Visit,Donor\nUnknown 1,2,Bo\n",
        "run/c/c.csv",
        third.report(),
        "run/c/c-raw-data-pixel.csv",
        third.grid(),
        "run/c/c-template.csv",
        third.template(),
        "run/notes.txt",
        "Warm.");
    try (ServerResources resources = Settings.resources(uploads)) {
      BrowserTab tab = new BrowserTab(resources);
      drop(tab, "run");
      assertThat(
              rows(tab.analysis(), TableName.FINAL_RESULTS, "sample_id", "Donor", "Visit", "X (u)"))
          .contains("Unknown 1 (P21)|Ann||20", "Unknown 1 (P21 (2))|Bo|2|690");
      for (TableName table : EnumSet.complementOf(EnumSet.of(TableName.METADATA))) {
        assertThat(run("table " + table.id() + " run/").out())
            .as(table.id())
            .isEqualTo(
                new String(bytes(out -> Csv.FILE.write(table.of(tab.analysis()), out)), UTF_8));
      }
    }
  }

  @Test
  void twoDropsOfOneFolderNameKeepTheirEditsAndSheetsApart() throws IOException {
    write(
        "mon/export/P21.csv",
        report("A", "Unknown 1", "20"),
        "mon/export/list.csv",
        "Sample,Donor\nUnknown 1,Ann\n",
        "tue/export/P21.csv",
        report("A", "Unknown 1", "69"),
        "tue/export/edits.csv",
        "action,wells,value\nset_dilution,A3,10\n",
        "tue/export/list.csv",
        "Sample,Donor\nUnknown 1,Bo\n");
    try (ServerResources resources = Settings.resources(uploads)) {
      BrowserTab tab = new BrowserTab(resources);
      drop(tab, "mon/export");
      drop(tab, "tue/export");
      assertThat(rows(tab.analysis(), TableName.FINAL_RESULTS, "Donor", "X (u)"))
          .containsExactly("Ann|20", "Bo|690");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run/",
        "run/kit-a run/kit-b",
        "run/kit-b run/kit-a",
        "run/kit-a/P21.csv run/kit-b/P21.csv --edits run/kit-b/edits.csv",
        "run/kit-b/P21.csv run/kit-a/P21.csv run/kit-b/edits.csv"
      })
  void anEditGoesToThePlateBesideItInAnyOrder(String files) throws IOException {
    write("run/kit-b/edits.csv", DILUTE);
    assertThat(values(files)).containsExactly("20", "690");
  }

  @Test
  void aNameThatTwoPlatesHaveIsRefusedUnlessTheLotTellsThemApart() throws IOException {
    write(
        "e/name.csv",
        DILUTE,
        "e/lot.csv",
        "action,plate,lot,wells,value\nset_dilution,P21,B,A3,10\n");
    assertThat(values("run/ --edits e/name.csv")).containsExactly("20", "69");
    assertThat(run("summary run/ --edits e/name.csv").err())
        .contains("2 open plates are named P21");
    assertThat(values("run/ --edits e/lot.csv")).containsExactly("20", "690");
  }

  @Test
  void theEditsTableFindsItsPlateUnderAnyNameAndNoOther() throws IOException {
    write("run/kit-b/edits.csv", DILUTE);
    write(
        "e/all.csv",
        run("table edits run/").out(),
        "new/P21.csv",
        report("A", "Unknown 1", "20"),
        "new/renamed.csv",
        report("B", "Unknown 1", "69"));
    assertThat(values("new/ --edits e/all.csv")).containsExactly("20", "690");
    assertThat(run("summary new/P21.csv --edits e/all.csv").err())
        .contains("no open plate has the ID");
    String id = Fixtures.plate(report("B", "Unknown 1", "69")).id();
    assertThat(run("table plates new/ --reference " + id).out().lines())
        .filteredOn(line -> line.contains("TRUE"))
        .singleElement()
        .asString()
        .startsWith("renamed,")
        .endsWith(id);
  }

  @Test
  void anEditMadeOnTheShortExportReachesTheFullReport() throws IOException {
    SimulatedPlate plate = new SimulatedPlate(3).samples(4, List.of());
    write(
        "c/full.csv",
        plate.report(),
        "c/short.csv",
        plate.shortReport(),
        "e/one.csv",
        "action,wells,plate_id\nexclude,C3," + Fixtures.plate(plate.shortReport()).id() + "\n");
    assertThat(run("table edits c/ --edits e/one.csv").out()).contains("full,,exclude,C3");
  }

  @Test
  void aTemplateIsForThePlatesOfItsFolder() throws IOException {
    SimulatedPlate plate = new SimulatedPlate(3).samples(4, List.of());
    write(
        "t/a/one.csv",
        plate.report(),
        "t/a/plan.csv",
        plate.template(),
        "t/b/two.csv",
        plate.report().replace("Plate: Plate", "Plate: Other"));
    assertThat(run("table template t/").out().lines().skip(1))
        .isNotEmpty()
        .allMatch(line -> line.startsWith("one,"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"run/", "run/kit-a/P21.csv run/edits.csv", "run/kit-a --edits run/edits.csv"})
  void anEditsFileOverTheLimitIsAnError(String files) throws IOException {
    write("run/edits.csv", "action,wells\n" + "comment,A3\n".repeat(Limits.EDITS + 1));
    Tools.Outcome outcome = run("summary " + files);
    assertThat(outcome.exit()).isEqualTo(1);
    assertThat(outcome.err()).contains("edits.csv: This file is over the limit of 5000 edits");
  }

  @Test
  void aCommandWarnsOfWhatThePageWouldAsk() throws IOException {
    write(
        "s/p.csv",
        MadeUpPlate.clean().group("1", "9").group("2", "27").text(),
        "s/list.csv",
        "Tube ID,Sample,Donor\n1,2,b\n2,1,a\n");
    Tools.Outcome outcome = run("table final_results s/");
    assertThat(outcome.out()).contains("1,2,a,9");
    assertThat(outcome.err()).contains("Choose one with --id-column");
  }

  @Test
  void aWorksheetThatIsNotUsedIsNamed() throws IOException {
    Files.write(
        folder.resolve("list.xlsx"),
        Spreadsheets.write(
            true,
            new TreeMap<>(
                Map.of(
                    "May",
                    List.of(List.of("ID", "Arm"), List.of("Unknown 1", "a")),
                    "June",
                    List.of(List.of("ID", "Arm"), List.of("T", "b"))))));
    assertThat(run("summary run/kit-a --samples ./list.xlsx").err())
        .contains("nothing was taken from list.xlsx (June)");
  }

  @Test
  void aCommandTakesAnAnalyteSheetAndAGroupAndPlotsThem() throws IOException {
    write(
        "own/a.csv",
        "analyte,name,categories\nX,Y,low < 50 <= high\nZ,W,\n",
        "own/s.csv",
        "Plate,Sample,Site\nP21,Unknown 1,N\n");
    String options = " run/kit-a --analytes own/a.csv --samples own/s.csv --group-by Site";
    Tools.Outcome summary = run("table category_summary" + options);
    assertThat(summary.out()).contains("N,Y,low,1,100,");
    assertThat(summary.err()).contains("Line 3 of a.csv was not applied");
    assertThat(run("plot categories" + options + " --analyte Y --out own/c.svg").exit()).isZero();
    assertThat(Files.readString(folder.resolve("own/c.svg"))).contains("Y categories by Site");
    assertThat(run("plot by_group run/ --out own/g.pdf").exit()).isZero();
    assertThat(run("table group_summary run/ --group-by Site").exit()).isEqualTo(2);
    assertThat(run("table group_summary run/ --analytes own/s.csv").err())
        .contains("This is not an analyte sheet");
  }

  @Test
  void editsInAFolderOfTheirOwnReachThePlatesBesideIt() throws IOException {
    Files.delete(folder.resolve("run/kit-b/P21.csv"));
    write("run/edits/edits.csv", DILUTE);
    assertThat(values("run/")).doesNotContain("20").contains("200");
  }

  @Test
  void sheetsThatWouldMakeOneHugeTableAreRefused() throws IOException {
    String wide = IntStream.range(0, 200).mapToObj(i -> ",Note " + i).collect(joining());
    write(
        "run/kit-a/list.csv",
        "Sample" + wide + "\nUnknown 1" + wide + "\n",
        "run/kit-b/list.csv",
        "Sample,Arm\nUnknown 1,b\n"
            + IntStream.range(0, 5_000).mapToObj(i -> "X" + i + ",c\n").collect(joining()));
    assertThat(run("summary run/").err()).contains("The sample sheets together are over the limit");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anEditNeverStraysToThePlateOfTheNextFolder(boolean ownPlateOpens) throws IOException {
    Files.delete(folder.resolve("run/kit-b/P21.csv"));
    write(
        "run/kit-b/edits.csv",
        DILUTE,
        "run/kit-b/again.csv",
        ownPlateOpens ? report("B", "T", "69") : "");
    if (!ownPlateOpens) {
      write("run/kit-b/P21.Q-View", "cut short");
    }
    assertThat(values("run/")).contains("20");
    assertThat(run("summary run/").err()).contains("give the file on its own");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sample,Donor\nUnknown 1,Ann\nUnknown 2,Spare\n",
        "Well,Donor\nA3,Ann\nB3,Spare\n"
      })
  void aFoldersSheetGivesNoDefaultNameOrWellToAnotherFoldersPlate(String sheet) throws IOException {
    write(
        "run/kit-a/list.csv",
        sheet,
        "run/kit-b/P21.csv",
        MadeUpPlate.clean().group("T", "9").group("Unknown 2", "27").text());
    assertThat(run("table final_results run/").out()).contains("Unknown 1,Ann,20", "Unknown 2,,27");
  }

  @Test
  void aSheetsPlateThatTwoPlatesAreNamedIsNeither() throws IOException {
    write("s/list.csv", "Plate,Sample,Donor\nP21,Unknown 1,Ann\n");
    assertThat(run("table final_results run/ --samples s/list.csv").err())
        .contains("No column of this sheet");
  }

  @ParameterizedTest
  @CsvSource({"a.json ./b.json", "b.json ./a.json"})
  void twoSavedFilesKeepTheirDonors(String files) throws IOException {
    write(
        "run/kit-a/list.csv",
        "Sample,Donor\nUnknown 1,Ann\n",
        "run/kit-b/list.csv",
        "Sample,Donor\nUnknown 1,Bo\n");
    run("export run/kit-a --format json --out ./a.json");
    run("export run/kit-b --format json --out ./b.json");
    assertThat(run("table final_results ./" + files).out()).contains(",Ann,20,", ",Bo,69,");
  }
}
