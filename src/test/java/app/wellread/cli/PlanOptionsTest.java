package app.wellread.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.SimulatedPlate;
import app.wellread.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options of a study's list and of its findings. */
class PlanOptionsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          summary list.csv --plan --dilution 10                              | 0 | 0 of 3 done, 3 waiting
          table next_plate list.csv --plan --dilution 10 --dilution 50       | 0 | next-1,D3,SIM-201,sample,50
          table next_plate list.csv --plan --layout template.csv             | 0 | next-1,C3,SIM-201,sample,4
          table next_plate list.csv --plan --layout plate.csv --together Arm | 0 | next-1,A3,Low,control
          table progress plate.csv --samples list.csv --plan                 | 0 | K2,waiting,
          table group_summary plate.csv list.csv --group-by Arm --group-by Week | 0 | x · 0,IL-6
          summary list.csv                                                   | 1 | --plan
          summary plate.csv --plan                                           | 2 | --plan needs a sample sheet
          summary plate.csv list.csv --balance Arm                           | 2 | need --plan
          summary list.csv --plan --balance Site                             | 2 | no sample sheet has the column Site
          summary list.csv --plan --dilution 0.5                             | 2 | each of 1 or more
          summary list.csv --plan --layout list.csv                          | 1 | takes a template
          summary plate.csv list.csv --visit Week                            | 2 | needs --person
          summary list.csv --plan --group-by a --group-by b --group-by c     | 2 | twice at most
          plot overview list.csv --plan --out p.png                          | 2 | has none yet
          export list.csv --plan --format pdf --out p.pdf                    | 1 | no plate yet
          """)
  void answers(String line, int exit, String text) throws IOException {
    SimulatedPlate plate = new SimulatedPlate(2).samples(1, List.of());
    Files.writeString(folder.resolve("plate.csv"), plate.report());
    Files.writeString(folder.resolve("template.csv"), plate.template());
    Files.writeString(
        folder.resolve("list.csv"), "Sample ID,Arm,Week\nSIM-201,x,0\nK2,y,0\nK3,x,4\n");
    Tools.Outcome outcome =
        Tools.command(folder, line.replaceAll("(\\w+\\.(csv|png|pdf))", "./$1"));
    assertThat(outcome.exit()).as(outcome.err()).isEqualTo(exit);
    assertThat(exit == 0 ? outcome.out() : outcome.err()).contains(text);
  }

  @Test
  void aPersonWhoCountsTwiceIsWarnedOf() throws IOException {
    Files.writeString(folder.resolve("list.csv"), "Sample ID,Child\nK1,a\nK2,a\nK3,b\n");
    String summary = "summary ./list.csv --plan --dilution 10";
    assertThat(Tools.command(folder, summary + " --person Child").err())
        .contains("count some people more than once");
    assertThat(Tools.command(folder, summary).err()).doesNotContain("more than once");
  }
}
