package app.wellread.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.support.Fixtures;
import app.wellread.support.H2Engine;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Tools;
import app.wellread.table.TableName;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class CommandsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(
        folder.resolve("a.csv"), new SimulatedPlate(1).samples(1, List.of("=1+1")).report());
    Files.writeString(
        folder.resolve("b.csv"), new SimulatedPlate(2).samples(1, List.of()).report());
    Files.writeString(
        folder.resolve("t.csv"), new SimulatedPlate(1).samples(1, List.of("other")).template());
    Files.writeString(folder.resolve("bad.pdf"), "%PDF-1.7");
    Files.writeString(
        Files.createDirectory(folder.resolve("x")).resolve("edits.csv"),
        "action,wells\nexclude,C3\n");
    Files.writeString(folder.resolve("x/list.csv"), "ID,Arm\nSIM-201,treated\n");
  }

  /** A word that starts with @ is a file in the test's folder. */
  private Tools.Outcome run(String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        Commands.run(
            Arrays.stream(line.split(" ", -1))
                .map(
                    word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new),
            out,
            err,
            UTF_8);
    return new Tools.Outcome(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --version                                         | 0 | Wellread 0.              | ''
          table --help                                      | 0 | control_trends           | ''
          summary @a.csv                                    | 0 | Pass: All 8 curves       | ''
          summary @a.csv @b.csv                             | 0 | Too few plates           | ''
          table results @a.csv                              | 0 | =1+1,sample,"C3, C4",4,  | ''
          table template_check @a.csv --template @t.csv     | 0 | C3,sample_id,=1+1,other  | ''
          table template @t.csv                             | 0 | C3,C,3,other,sample,4    | ''
          table curves @a.csv --model 4pl --weighting 1/y   | 0 | IL-6,4PL,1/y,            | ''
          table settings @a.csv --threshold replicate_cv=15 | 0 | replicate_cv,,15         | ''
          table results @a.csv @a.csv                       | 0 | plate,sample_id          | same plate as a
          table results @a.csv @bad.pdf @b.csv              | 1 | b,SIM-201,sample         | bad.pdf: This is a PDF
          diagnose @bad.pdf                                 | 0 | Reading stopped: WRONG   | ''
          table results @none.csv                           | 1 | ''                       | no such file
          table results @a.csv --report 2                   | 1 | ''                       | holds 1 report
          table results @t.csv                              | 1 | ''                       | holds no readings
          table results @a.csv --template @b.csv            | 1 | ''                       | not a well-assignment
          images @a.csv --out @i                            | 1 | ''                       | Only a .Q-View project
          table nope @a.csv                                 | 2 | ''                       | not one of results
          table results                                     | 2 | ''                       | FILE
          table results @a.csv --threshold recovery=0       | 2 | ''                       | from 1 to 100
          export @a.csv --format doc --out @x               | 2 | ''                       | not one of xlsx
          plot overview @a.csv --out @x.gif                 | 2 | ''                       | .png, .svg or .pdf
          plot overview @a.csv --out @x.png --dpi 5000      | 2 | ''                       | 1200 dpi
          table results @a.csv --encoding klingon           | 2 | ''                       | windows-1251
          table results @.                                  | 0 | b,SIM-201,sample         | Passed over 1 other file: bad
          table edits @a.csv --edits @x/edits.csv           | 0 | a,,exclude,C3,           | ''
          table values @a.csv @x/edits.csv                  | 0 | Edited: C3 excluded.     | ''
          table edits @a.csv --edits @t.csv                 | 1 | ''                       | not a table of edits
          table final_results @b.csv --samples @x/list.csv  | 0 | SIM-201,treated,         | matches 1 of 1 sample
          table final_results @a.csv --samples @x/list.csv  | 1 | ''                       | holds a sample ID
          table settings @a.csv --below half                | 0 | below,,half              | ''
          table results @a.csv --above half                 | 2 | ''                       | not one of text
          frobnicate                                        | 2 | ''                       | frobnicate
          """)
  void answersWithAnExitCodeAndNoStackTrace(String line, int exit, String out, String err) {
    Tools.Outcome outcome = run(line);
    assertThat(outcome.exit()).as(outcome.err()).isEqualTo(exit);
    assertThat(outcome.out())
        .matches(text -> out.isEmpty() ? text.isEmpty() : text.contains(out), out);
    assertThat(outcome.err())
        .matches(text -> err.isEmpty() ? text.isEmpty() : text.contains(err), err)
        .doesNotContain("\tat ");
  }

  @Test
  void anExportReplacesNothingUnlessToldTo() throws IOException {
    Path kept =
        Files.writeString(
            Files.createDirectory(folder.resolve("out")).resolve("summary.csv"), "mine");
    assertThat(run("export @a.csv --format csv --out @out").err()).contains("--overwrite");
    assertThat(kept.getParent().toFile().list()).containsExactly("summary.csv");
    assertThat(kept).hasContent("mine");
    assertThat(run("export @a.csv --format csv --out @out --overwrite").exit()).isZero();
    assertThat(kept.getParent().toFile().list()).hasSize(TableName.values().length);
    assertThat(kept.resolveSibling("results.csv")).content(UTF_8).contains("\n'=1+1,");
  }

  @Test
  void theWholeCauseIsPrintedOnlyWhenAskedFor() {
    assertThat(run("table results @none.csv --stacktrace").err())
        .contains("no such file", "Caused by: java.nio.file.NoSuchFileException");
  }

  @Test
  void textForPeopleIsInTheConsolesCharacterSetAndATableInUtf8() {
    for (String command : List.of("summary", "table analytes")) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Commands.run(
          Stream.concat(
                  Arrays.stream(command.split(" ", -1)),
                  Stream.of(folder.resolve("a.csv").toString()))
              .toArray(String[]::new),
          out,
          out,
          ISO_8859_1);
      assertThat(out.toString(command.equals("summary") ? ISO_8859_1 : UTF_8))
          .contains("CRP", "µg/mL")
          .doesNotContain("Â");
    }
  }

  @Test
  void aFailedWriteLeavesNoFile() throws IOException {
    Output output =
        CommandLine.populateCommand(
            new Output(), "--overwrite", "--out", folder.resolve("a.csv").toString());
    String before = Files.readString(folder.resolve("a.csv"));
    assertThatThrownBy(
            () ->
                output.writeFile(
                    new TableCommand(),
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("No space");
    assertThat(folder.toFile().list()).hasSize(5);
    assertThat(folder.resolve("a.csv")).content(UTF_8).isEqualTo(before);
  }

  @Test
  void aFullDiskIsReportedWithTheFileThatCouldNotBeWritten() {
    Path target = folder.resolve("new.csv");
    Output output = CommandLine.populateCommand(new Output(), "--out", target.toString());
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }

          @Override
          public void write(byte[] bytes, int start, int length) throws IOException {
            write(0);
          }
        };
    assertThatThrownBy(
            () ->
                output.writeFile(
                    new TableCommand(), out -> Output.blaming(target, full).write(new byte[9])))
        .hasMessageStartingWith(target + " cannot be written (No space left on device).");
  }

  @Test
  void aZipIsAStudyAndItsJsonKeepsTheOptions() throws Exception {
    byte[] image = ProjectBuilder.image(120, "tiff", 1);
    Path project =
        new ProjectBuilder(H2Engine.V1_2)
            .report(new SimulatedPlate(3))
            .image(image)
            .write(folder.resolve("p.Q-View"));
    Files.write(
        folder.resolve("s.zip"),
        Fixtures.zip(
            Map.of(
                "x/a.csv",
                Files.readAllBytes(folder.resolve("a.csv")),
                "../a.Q-View",
                Files.readAllBytes(project),
                "__MACOSX/._a.csv",
                new byte[9])));
    assertThat(run("export @s.zip --format json --weighting none --out @s.json"))
        .isEqualTo(
            new Tools.Outcome(
                0, "", "Passed over 1 other file: ._a.csv." + System.lineSeparator()));
    assertThat(run("table curves @s.json").out())
        .contains("\na,IL-6,5PL,none,", "\na (2),IL-6,5PL,none,");
    assertThat(run("images @p.Q-View --out @images").exit()).isZero();
    assertThat(folder.resolve("images/image-1.tif")).hasBinaryContent(image);
  }

  @Test
  void aProjectsWellsReachTheSpotsTableAndThePdfEvenFromAZip() throws Exception {
    SimulatedPlate plate = new SimulatedPlate(3);
    Path project =
        new ProjectBuilder(H2Engine.V1_2)
            .report(plate)
            .image(plate.image(600, "png"))
            .image(ProjectBuilder.image(120, "png", 1))
            .write(folder.resolve("p.Q-View"));
    assertThat(run("images @p.Q-View --out @i --spots").err())
        .contains("No spot is given for image-2.png", "too few pixels");
    List<String> spots = Files.readAllLines(folder.resolve("i/spots.csv"));
    assertThat(spots).hasSize(1 + 96 * 8).startsWith("image,well,analyte,x,y");
    assertThat(spots.get(1)).matches("image-1.png,A1,IL-1β,[\\d.]+,[\\d.]+");

    Files.write(
        folder.resolve("s.zip"), Fixtures.zip(Map.of("p.Q-View", Files.readAllBytes(project))));
    Files.writeString(folder.resolve("e.csv"), "action,wells,reason\nexclude,C6,Bubble\n");
    assertThat(run("export @s.zip --edits @e.csv --format pdf --out @r.pdf").exit()).isZero();
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("r.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("C6, excluded");
    }
  }
}
