package app.wellread.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.assay.Dilutions;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Named;
import app.wellread.export.Csv;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.support.Tools;
import app.wellread.table.Table;
import app.wellread.table.TableName;
import app.wellread.web.state.StudyCommands;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.internal.PendingJavaScriptInvocation;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * After random decisions and choices, every download is opened again, and must say what the page
 * says.
 */
class DownloadsAgreeTest extends Browserless {
  private static final String ANALYTES =
      "analyte,name,unit,categories,when\n"
          + "X,Y,ng/mL,low < 0.05 <= high,Arm = A\n"
          + "X,,ng/mL,low < 0.1 <= high,\n";
  private static final Pattern UNUSABLE = Pattern.compile("^[✕↻] .*\\d.*");

  private interface Fetch {
    byte[] from(PageUser user);
  }

  private interface Comparison {
    void check(byte[] file, PageFacts page) throws Exception;
  }

  private record Download(String name, Fetch fetch, Comparison comparison) {
    static Download of(String link, Comparison comparison) {
      return of(link, comparison, user -> user);
    }

    static Download of(String link, Comparison comparison, UnaryOperator<PageUser> place) {
      return new Download(link, user -> place.apply(user).download(link), comparison);
    }
  }

  private final List<Download> downloads =
      List.of(
          Download.of("Download Excel, 2 plates", DownloadsAgreeTest::checkWorkbook),
          Download.of("Reports of all plates (PDF)", DownloadsAgreeTest::checkPdf),
          Download.of(
              "Every table (Excel)",
              (file, page) -> checkTables(name -> text(Spreadsheets.read(file).get(name)), page)),
          Download.of(
              "Every table (CSV files in a zip)",
              (file, page) ->
                  checkTables(name -> csv(Fixtures.unzip(file).get(name + ".csv")), page)),
          new Download(
              "Wellread file",
              user -> user.download(user.open().isUnsaved() ? "Save changes" : "Save"),
              DownloadsAgreeTest::checkSaved),
          Download.of(
              "Download the template", DownloadsAgreeTest::checkTemplate, PageUser::nextPlate),
          Download.of(
              "Pipetting sheet (PDF)", DownloadsAgreeTest::checkPipetting, PageUser::nextPlate),
          Download.of("CSV", (file, page) -> checkRuns(csv(file), page), PageUser::runs),
          Download.of(
              "Excel",
              (file, page) ->
                  checkRuns(text(Spreadsheets.read(file).values().iterator().next()), page),
              PageUser::runs),
          new Download(
              "Copy",
              DownloadsAgreeTest::copied,
              (file, page) ->
                  checkRuns(
                      text(new ObjectMapper().readerForListOf(List.class).readValue(file)), page)),
          // It is last, because a machine without R skips the rest of the test here.
          Download.of("R data (.rds)", this::checkRds));

  private Random random;

  /**
   * The curve of the second plate fails. Each plate has samples that scatter, and some that are out
   * of range.
   */
  private void dropStudy(int seed) {
    random = new Random(seed);
    List<Object> files = new ArrayList<>(List.of("analytes.csv", ANALYTES));
    StringBuilder sheet = new StringBuilder("ID,Arm\n");
    for (String name : List.of("a", "b")) {
      MadeUpPlate plate =
          name.equals("a")
              ? MadeUpPlate.clean()
              : new MadeUpPlate()
                  .levels("200 200, 200 200, 200 200, 200 200, 200 200, 200 200, 200 200");
      plate
          .group(name + "High", "> 243", "> 243")
          .group(name + "Higher", "> 243", "> 243")
          .group(name + "Low", "< 0.333", "< 0.333");
      for (int i = 0; i < 5; i++) {
        int value = 5 + random.nextInt(70);
        plate.group(name + i, Integer.toString(value), Integer.toString(i < 3 ? 3 * value : value));
        sheet.append(name + i + "," + (random.nextBoolean() ? "A" : "B") + "\n");
      }
      files.addAll(List.of(name + ".csv", plate.text().replace("X (u)", "X (pg/ml)")));
    }
    files.addAll(List.of("sheet.csv", sheet.toString()));
    user.drop(files.toArray()).runs();
  }

  private void decideAndChoose() {
    user.study().press("Review the study");
    for (int step = 0; step < 3; step++) {
      List<String> options =
          user.all(NativeButton.class)
              .map(NativeButton::getText)
              .filter(text -> text.matches("Accept|Reject.*|Exclude .*|Skip"))
              .toList();
      user.press(options.get(random.nextInt(options.size())));
    }
    user.view()
        .run(
            StudyCommands.addEdits(
                Map.of("a", List.of(Edit.of(Instruction.REJECT, List.of(), "a4", "")))));
    user.results().pick("Below range", random.nextBoolean() ? "Half the limit" : "Zero");
    user.nextPlate()
        .click("☑ Yes|aHigh", 0)
        .click("☑ Yes|aHigher", 2)
        .type("Dilution, such as 1:50", "1:" + (20 + random.nextInt(70)))
        .press("Change");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void everyDownloadSaysWhatThePageSays(int seed) throws Exception {
    dropStudy(seed);
    decideAndChoose();
    PageFacts page = PageFacts.of(user);
    for (Download download : downloads) {
      download.comparison().check(download.fetch().from(user), page);
    }
    assertThat(user.open().analysis().headline()).doesNotContain("aHigh,", "aHigh ");
    assertThat(user.nextPlate().text()).contains(page.samplesToRepeat() + " samples on 1 plate");
  }

  @Test
  void aDownloadThatLagsIsNoticed() {
    dropStudy(1);
    List<byte[]> earlier = downloads.stream().map(download -> download.fetch().from(user)).toList();
    decideAndChoose();
    PageFacts page = PageFacts.of(user);
    for (int i = 0; i < downloads.size(); i++) {
      Download download = downloads.get(i);
      byte[] stale = earlier.get(i);
      assertThatThrownBy(() -> download.comparison().check(stale, page), download.name())
          .isInstanceOf(AssertionError.class);
    }
  }

  private static void checkWorkbook(byte[] file, PageFacts page) throws IOException {
    Map<String, List<List<String>>> sheets = Spreadsheets.asShown(file);
    page.finals()
        .forEach(
            (sample, cells) ->
                assertThat(row(sheets.get("Results"), sample).subList(1, 1 + cells.size()))
                    .as(sample)
                    .isEqualTo(
                        cells.stream().map(cell -> cell.matches("[✕↻⊘]") ? "" : cell).toList()));
    assertThat(
            sheets.get("Run again").stream()
                .filter(row -> page.finals().containsKey(row.get(0)))
                .flatMap(
                    row ->
                        Arrays.stream(row.get(4).split(", ", -1))
                            .map(
                                dilution ->
                                    PageFacts.tube(row.get(0), Dilutions.factorIn(dilution)))))
        .hasSameElementsAs(page.repeats());
    assertThat(sheets.get("Summary").toString())
        .contains("To repeat: " + page.samplesToRepeat() + " samples");
  }

  private static void checkPdf(byte[] file, PageFacts page) throws IOException {
    String text = pdfText(file);
    assertThat(text)
        .contains(
            "To repeat: " + page.samplesToRepeat() + " samples", "Left out Above range aHigh");
    page.finals()
        .forEach(
            (sample, cells) ->
                assertThat(text)
                    .contains(
                        String.join(" ", sample, cells.get(1), cells.get(2))
                            .replaceAll(" +", " ")
                            .strip()));
  }

  /** Gives a public table as rows of text, with its headings first. */
  private interface Tables {
    List<List<String>> get(String name) throws Exception;
  }

  private static void checkTables(Tables tables, PageFacts page) throws Exception {
    List<List<String>> finals = tables.get("final_results");
    page.finals()
        .forEach(
            (sample, cells) -> {
              List<String> row = row(finals, sample);
              assertSameValue(row.get(2), cells.get(1));
              assertThat(row.get(3)).isEqualTo(cells.get(2).replace("! ", ""));
              assertThat(row.get(4).contains("(check)"))
                  .as("%s is to check", sample)
                  .isEqualTo(cells.get(1).startsWith("!"));
            });
    assertThat(
            tables.get("rerun").stream().skip(1).map(row -> PageFacts.tube(row.get(0), row.get(6))))
        .hasSameElementsAs(page.repeats());
    assertThat(
            tables.get("next_plate").stream()
                .filter(row -> row.get(3).equals("sample"))
                .map(row -> PageFacts.tube(row.get(2), row.get(4))))
        .hasSameElementsAs(page.repeats());
  }

  private void checkRds(byte[] file, PageFacts page) throws Exception {
    Files.write(folder.resolve("study.rds"), file);
    String script =
        "x <- readRDS('study.rds'); write.csv(c(unclass(x), attr(x, 'wellread'))$%s, row.names ="
            + " FALSE, na = '')";
    checkTables(
        name -> csv(String.join("\n", Tools.r(folder, script.formatted(name))).getBytes(UTF_8)),
        page);
  }

  private static void checkSaved(byte[] file, PageFacts page) throws Exception {
    StudyAnalysis study = new StudyAnalysis(Fixtures.study(Fixtures.read(file, "saved.json")));
    checkTables(
        name ->
            csv(
                Fixtures.bytes(
                    out ->
                        Csv.EXACT.write(
                            Named.byId(TableName.values(), name).orElseThrow().of(study), out))),
        page);
  }

  private static void checkTemplate(byte[] file, PageFacts page) throws IOException {
    assertThat(
            Fixtures.template(file).assignments().values().stream()
                .filter(well -> "sample".equals(well.groupType()))
                .map(well -> PageFacts.tube(well.sampleId(), well.dilution())))
        .hasSameElementsAs(page.repeats());
  }

  private static void checkPipetting(byte[] file, PageFacts page) throws IOException {
    String text = pdfText(file);
    page.repeats().stream()
        .map(tube -> tube.split(" ", -1))
        .forEach(
            tube ->
                assertThat(text)
                    .contains(tube[0] + " " + Words.dilution(Double.parseDouble(tube[1]))));
    assertThat(text).doesNotContain("aHigh ");
  }

  private static void checkRuns(List<List<String>> rows, PageFacts page) {
    assertThat(rows).hasSize(page.runs().size() + 1);
    for (int i = 0; i < page.runs().size(); i++) {
      String shown = page.runs().get(i).get(5);
      String written = rows.get(i + 1).get(5);
      if (UNUSABLE.matcher(shown).matches()) {
        assertThat(written).matches("(failed|rejected) \\(.*\\)");
      } else {
        assertSameValue(written, shown);
      }
    }
  }

  /** The page rounds to four digits, and a file has them all. */
  private static void assertSameValue(String written, String shown) {
    String bare = shown.replaceAll("^[!✓✕↻⊘] ?|[*†‡]$", "");
    assertThat(written.replaceAll("[\\d.]+", "#")).isEqualTo(bare.replaceAll("[\\d.]+", "#"));
    if (!bare.isEmpty()) {
      assertThat(Double.parseDouble(written.replaceAll("[<> ]", "")))
          .isCloseTo(Double.parseDouble(bare.replaceAll("[<> ]", "")), withinPercentage(0.1));
    }
  }

  private static List<String> row(List<List<String>> rows, String sample) {
    return rows.stream().filter(row -> row.get(0).equals(sample)).findFirst().orElseThrow();
  }

  private static List<List<String>> text(List<List<Object>> rows) {
    return rows.stream().map(row -> row.stream().map(Table::text).toList()).toList();
  }

  private static List<List<String>> csv(byte[] file) throws IOException {
    try (CSVParser parser = CSVFormat.DEFAULT.parse(new StringReader(new String(file, UTF_8)))) {
      return parser.stream().map(CSVRecord::toList).toList();
    }
  }

  private static String pdfText(byte[] file) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(file)) {
      return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
    }
  }

  /** The rows that the page hands to the browser's clipboard, as JSON. */
  private static byte[] copied(PageUser user) {
    LocatorJ._click(user.runs().find(NativeButton.class, "Copy"));
    UI.getCurrent().getInternals().getStateTree().runExecutionsBeforeClientResponse();
    return UI.getCurrent().getInternals().dumpPendingJavaScriptInvocations().stream()
        .map(PendingJavaScriptInvocation::getInvocation)
        .filter(call -> call.getExpression().contains("copyTable"))
        .findFirst()
        .orElseThrow()
        .getParameters()
        .get(0)
        .toString()
        .getBytes(UTF_8);
  }
}
