package app.wellread.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.analysis.sheet.FolderSheets;
import app.wellread.analysis.sheet.SheetIds;
import app.wellread.analysis.study.Roster;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.Study;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * The sample sheets of several folders or saved files become one, and no row moves to another's
 * sample.
 */
class FolderSheetsTest {
  private Plate first;
  private Plate second;
  private Study both;

  @BeforeEach
  void makePlates() throws IOException {
    first =
        MadeUpPlate.clean()
            .group("S1", "10")
            .group("Both", "20")
            .group("Unknown 1", "30")
            .plate()
            .named("a");
    second =
        MadeUpPlate.clean()
            .group("S2", "11")
            .group("Both", "20")
            .group("Unknown 1", "31")
            .plate()
            .named("b");
    both = Study.of(first).add(second);
  }

  private static SampleSheet sheet(String name, String... lines) {
    List<List<String>> rows =
        Arrays.stream(lines).map(line -> List.of(line.split(",", -1))).toList();
    return new SampleSheet(name, rows.get(0), rows.subList(1, rows.size()), 0);
  }

  private FolderSheets.Part part(SampleSheet sheet, Plate... plates) {
    return new FolderSheets.Part(
        sheet, SheetIds.on(List.of(plates), new StudyAnalysis(both).roster()));
  }

  private SampleSheet combined(FolderSheets.Part... parts) throws FolderSheets.TooLarge {
    return FolderSheets.combine(List.of(parts), new SheetIds(new StudyAnalysis(both).roster()));
  }

  private static Study with(Study study, SampleSheet sheet) {
    return study.with(study.finalOptions().withSamples(sheet, null));
  }

  private static List<String> rows(Study study, String... columns) {
    return Fixtures.rows(new StudyAnalysis(study), TableName.FINAL_RESULTS, columns);
  }

  @Test
  void aSheetOfPlainNamesForTheWholeStudyStaysAsItIs() throws Exception {
    SampleSheet whole = sheet("s.csv", "ID,Arm", "S1,A", "S2,B");
    assertThat(combined(part(whole, first, second))).isSameAs(whole);
  }

  @Test
  void eachDefaultNameHasTheRowOfItsOwnFolder() throws Exception {
    SampleSheet sheet =
        combined(
            part(sheet("a.csv", "ID,Donor", "Unknown 1,D1", "S1,D2", "Unknown 9,D9"), first),
            part(sheet("b.csv", "Name,Site,Donor", "Unknown 1,North,D3"), second));
    assertThat(sheet.fileName()).isEqualTo("a.csv and b.csv");
    assertThat(sheet.headings()).containsExactly("ID", "Donor", "Site");
    assertThat(sheet.rows())
        .contains(
            List.of("S1", "D2", ""),
            List.of("Unknown 9 in a.csv", "D9", ""),
            List.of("Unknown 1 (" + first.id() + ")", "D1", ""));
    assertThat(rows(with(both, sheet), "sample_id", "Donor", "Site"))
        .containsExactly("S1|D2|", "Both||", "Unknown 1 (a)|D1|", "S2||", "Unknown 1 (b)|D3|North");
  }

  @Test
  void theNearestSheetWinsAndAFartherOneFillsTheGaps() throws Exception {
    SampleSheet sheet =
        combined(
            part(sheet("top.csv", "ID,Arm", "S1,far", "S2,far"), first, second),
            part(sheet("a.csv", "ID,Arm", "S1,near", "S2,astray"), first));
    assertThat(rows(with(both, sheet), "sample_id", "Arm")).contains("S1|near", "S2|far");
    assertThat(
            rows(
                with(both, combined(part(sheet("a.csv", "ID,Arm", "s2,astray"), first))),
                "sample_id",
                "Arm"))
        .contains("S1|", "S2|astray");
  }

  @Test
  void aWellMeansTheSampleOnItsOwnPlate() throws Exception {
    SampleSheet sheet =
        combined(
            part(sheet("a.csv", "Well,Donor", "A3,D1", "H12,D8"), first),
            part(sheet("b.csv", "Well,Donor", "A3,D2"), second));
    assertThat(sheet.headings()).containsExactly("Sample", "Donor");
    assertThat(sheet.rows())
        .containsExactly(List.of("S1", "D1"), List.of("H12 in a.csv", "D8"), List.of("S2", "D2"));
  }

  @Test
  void twoSavedStudiesKeepTheirSheets() throws Exception {
    Study one = with(Study.of(first), sheet("a.csv", "ID,Donor", "Unknown 1,D1"));
    Study other = with(Study.of(second), sheet("b.csv", "ID,Donor", "Unknown 1,D2"));
    Supplier<Roster> samples = new StudyAnalysis(both)::roster;
    assertThat(rows(FolderSheets.ofBoth(both, one, other, samples), "sample_id", "Donor"))
        .contains("Unknown 1 (a)|D1", "Unknown 1 (b)|D2");
    assertThat(
            rows(FolderSheets.ofBoth(both, Study.of(first), other, samples), "sample_id", "Donor"))
        .contains("Unknown 1 (a)|", "Unknown 1 (b)|D2");
    assertThat(FolderSheets.ofBoth(both, one, Study.of(second), samples)).isSameAs(both);
    assertThat(FolderSheets.ofBoth(both, Study.EMPTY, other, samples)).isSameAs(both);
    assertThat(FolderSheets.ofBoth(both, other, other, samples)).isSameAs(both);
  }

  @Test
  void sheetsWithDifferentHeadingsAreHeldToTheLimitTogether() {
    SampleSheet tall =
        new SampleSheet(
            "a.csv",
            List.of("ID"),
            IntStream.range(0, 1000).mapToObj(i -> List.of("T" + i)).toList(),
            0);
    SampleSheet wide =
        new SampleSheet(
            "b.csv",
            IntStream.range(0, 201).mapToObj(i -> "C" + i).toList(),
            List.of(Collections.nCopies(201, "x")),
            0);
    assertThatThrownBy(() -> combined(part(tall, first), part(wide, second)))
        .hasMessageContaining("over the limit of 200000 cells");
  }
}
