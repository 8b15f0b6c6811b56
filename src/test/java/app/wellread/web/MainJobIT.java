package app.wellread.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.Fixtures;
import app.wellread.support.H2Engine;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.NeedsSamples;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.ReferenceSamples;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.support.Tools;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** From the drop to the downloads, in Chromium against the packaged jar. */
class MainJobIT extends InBrowser {
  @Test
  void aFullSizeProjectFromUploadToEveryDownload() throws Exception {
    SimulatedPlate simulated = new SimulatedPlate(1).samples(38, SimulatedPlate.AWKWARD);
    Path project =
        ProjectBuilder.fullSize(folder.resolve("Prüfung \u03b2; 1.Q-View"), simulated, 1);
    assertThat(Files.size(project)).isGreaterThan(20 << 20);
    user.upload(project, file("plan.csv", simulated.template()))
        .sees("All 8 curves pass.", "SIM-LOT-1", "38 samples");

    String average =
        simulated.rows().stream()
            .filter(
                row ->
                    row.size() > 4
                        && row.get(1).equals("Reduced Concentration Average")
                        && row.get(2).equals("C3, C4"))
            .findFirst()
            .orElseThrow()
            .get(4);
    Download workbook = user.save("Download Excel");
    assertThat(workbook.suggestedFilename()).isEqualTo("Prüfung \u03b2; 1 results.xlsx");
    assertThat(row(Spreadsheets.read(Files.readAllBytes(workbook.path())).get("Results"), "007"))
        .startsWith("007", Double.valueOf(average));
    assertThat(Spreadsheets.read(user.otherFormat("Every table (Excel)")).get("results").get(11))
        .startsWith("007", "sample", "C3, C4", 4.0, Double.valueOf(average));

    String number = new BigDecimal(average).stripTrailingZeros().toPlainString();
    assertThat(
            new String(
                Fixtures.unzip(user.otherFormat("Every table (CSV files in a zip)"))
                    .get("results.csv"),
                UTF_8))
        .startsWith("\uFEFFsample_id,")
        .contains("007,sample,\"C3, C4\",4," + number, "'=1+1");
    assertThat(
            new String(
                Fixtures.unzip(user.otherFormat("Every table (CSV files with decimal commas)"))
                    .get("results.csv"),
                UTF_8))
        .contains("007;sample;C3, C4;4;" + number.replace('.', ','));
    assertThat(new String(user.otherFormat("Plate report, to print and sign (PDF)"), UTF_8))
        .startsWith("%PDF");
    Files.write(folder.resolve("x.rds"), user.otherFormat("R data (.rds)"));
    Path saved = Files.write(folder.resolve("saved.json"), user.download("Save"));
    assertThat(Fixtures.plate(saved).reportText()).isEqualTo(simulated.report());
    user.press("Close").upload(saved).tab("Plate").sees("All wells agree with plan.csv");
    assertThat(
            Tools.r(
                folder,
                "x <- readRDS('x.rds')$concentrations; cat(x$concentration[x$sample_id == '007' &"
                    + " x$statistic == 'average'][1])"))
        .containsExactly(number);
  }

  private static List<Object> row(List<List<Object>> sheet, String first) {
    return sheet.stream()
        .filter(row -> !row.isEmpty() && first.equals(row.get(0)))
        .findFirst()
        .orElseThrow();
  }

  @Test
  @NeedsSamples
  void aMeasuredPlateFitsOneScreenAndItsWorkbookCarriesTheMarks() throws IOException {
    user.drop(ReferenceSamples.path("real/cytokines-13.csv"))
        .sees("6 of 13 analytes need a check; 7 pass.");
    assertThat(
            user.page().locator(".page").evaluate("page => page.scrollHeight <= page.clientHeight"))
        .isEqualTo(true);
    List<Object> sample =
        row(Spreadsheets.read(user.download("Download Excel")).get("Results"), "cytokines-13-14");
    assertThat(sample)
        .contains(0.3369)
        .element(sample.size() - 2)
        .asString()
        .contains("IL-5", "0.2601 and 0.4137");
  }

  private void writePlate(String name, SimulatedPlate plate, String report) throws Exception {
    file("run/" + name + "/" + name + "_auto_all-parameters_report.csv", report);
    file("run/" + name + "/" + name + "-raw-data-pixel.csv", plate.grid());
    file("run/" + name + "/" + name + "-template.csv", plate.template());
    file("run/" + name + "/Thumbs.db", "litter");
    new ProjectBuilder(H2Engine.V1_2)
        .report(plate)
        .write(folder.resolve("run/" + name + "/" + name + ".Q-View"));
  }

  @Test
  void aFolderOfTwoPlatesIsCheckedAgainstItself() throws Exception {
    SimulatedPlate first = new SimulatedPlate(1).samples(4, List.of());
    SimulatedPlate second = new SimulatedPlate(2).samples(4, List.of());
    writePlate("one", first, first.report());
    writePlate(
        "two",
        second,
        new SimulatedPlate(2)
            .samples(4, List.of())
            .report()
            .replaceFirst("(\\(Replicate 1\\),D3,NA,)\\d+", "$14242"));
    user.drop(folder.resolve("run"))
        .sees("Download Excel, 2 plates", "Passed over 2 other files")
        .cell("one")
        .sees("Agrees with Q-View's own export in all");
    user.up()
        .cell("two")
        .sees(
            "Differs from Q-View's own export in 1 of",
            "two_auto_all-parameters_report.csv",
            "4242");
    user.expect(".well:has(.check-mark)").hasAttribute("data-well", "D3");

    user.press("Close all")
        .page()
        .waitForFileChooser(() -> user.find(AriaRole.BUTTON, "Choose a folder").click())
        .setFiles(folder.resolve("run/one"));
    user.sees("Agrees with Q-View's own export in all")
        .tab("Plate")
        .sees("All wells agree with one-template.csv");
  }

  @Test
  void aStudyAndItsSampleSheetBecomeOneSheet() throws IOException {
    Path first =
        file(
            "a.csv",
            MadeUpPlate.clean()
                .limits(1, 243)
                .group("S1", "< 1", "< 1")
                .group("S2", "> 243", "> 243")
                .text());
    Path second =
        file("b.csv", MadeUpPlate.clean().limits(1, 243).group("S2 (1:10)", "500", "500").text());
    user.drop(
        file("samples.csv", "Study 7\nID,Arm,Code\ns1,=1+1,007\nS2,<b>Treated</b>,1E5\n"),
        first,
        second);
    user.tab("Results").choose("Below range", "Half the limit").sees("0.5‡", "<b>Treated</b>");
    List<List<Object>> results =
        Spreadsheets.read(user.download("Download Excel, 2 plates")).get("Results");
    assertThat(row(results, "S1")).startsWith("S1", "=1+1", "007", 0.5);
    assertThat(row(results, "S2")).startsWith("S2", "<b>Treated</b>", "1E5", 500.0);
    assertThat(results.toString()).contains("A value below range is given as half the limit");
  }

  @Test
  void aCopyKeepsIdsAsTextAndCarriesTheMarks() throws IOException {
    user.upload(file("r.csv", MadeUpPlate.clean().group("007", "10", "200").text())).tab("Results");
    visitor.grantPermissions(List.of("clipboard-read"));
    user.press("Export").press("Copy").sees("Copied 1 row");
    assertThat((String) user.page().evaluate("navigator.clipboard.readText()"))
        .containsPattern("007\t105\t.*The replicates read 10 and 200");
    assertThat(
            (String)
                user.page()
                    .evaluate(
                        "async () => (await (await"
                            + " navigator.clipboard.read())[0].getType('text/html')).text()"))
        .containsPattern("mso-number-format[^>]*>007<");
  }
}
