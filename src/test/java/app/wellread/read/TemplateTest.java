package app.wellread.read;

import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.template;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.assay.Check;
import app.wellread.assay.Choices;
import app.wellread.assay.Finding;
import app.wellread.assay.Geometry;
import app.wellread.assay.Plate;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.export.Templates;
import app.wellread.support.SimulatedPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TemplateTest {
  @Test
  void readsAStripAndA384WellPlate() throws IOException {
    assertThat(template("1x8\n,1,Group Name\nH,last\n").geometry()).isEqualTo(new Geometry(8, 1));
    Template large =
        template(
            "24x16\n,"
                + IntStream.rangeClosed(1, 24).mapToObj(Integer::toString).collect(joining(","))
                + ",Group Name\nP"
                + ",".repeat(24)
                + "corner\n");
    assertThat(large.assignments()).containsOnlyKeys(new Well(16, 24));
    assertThatThrownBy(() -> template("48x32\n,1,Group Name\nA,x\n")).hasMessageContaining("384");
  }

  @Test
  void faultsBecomeFindings() throws IOException {
    Template template =
        template(
            ",1,2,Group Name\n"
                + "A,x,y\n"
                + "A,x,z\n"
                + ",1,2,Group Type\n"
                + "A,smaple,\n"
                + ",1,2,Dilution Factor\n"
                + "A,lots,1:50\n");
    assertThat(template.assignments().values())
        .containsExactlyInAnyOrder(
            new Template.Assignment("x", "smaple", null),
            new Template.Assignment(null, null, 50.0));
    assertThat(template.findings())
        .extracting(Finding::check)
        .containsExactly(Check.CONFLICT, Check.UNREADABLE, Check.UNREADABLE);
  }

  @Test
  void aStrayCommaAndExcelsTimesAreNoticed() throws IOException {
    Template template =
        template(
            ",1,2,3,Group Name\n"
                + "A,Smith, J,x,,\n"
                + "B,y,,,\n"
                + ",1,2,3,Dilution Factor\n"
                + "B,01:10,01:50:00,0.1111,\n");
    assertThat(template.findings())
        .extracting(Finding::check)
        .containsExactly(Check.MALFORMED_ROW, Check.UNREADABLE);
    assertThat(
            IntStream.rangeClosed(1, 3)
                .mapToObj(column -> template.at(new Well(2, column)).dilution()))
        .containsExactly(10.0, 50.0, null);
  }

  @Test
  void listsOnlyDifferences() throws IOException {
    SimulatedPlate simulated = new SimulatedPlate(1).samples(3, List.of("P", "Q", "R"));
    Plate plate = plate(simulated.report());
    assertThat(
            rows(
                plate.with(Choices.NONE.withTemplate(template(simulated.template()))),
                TableName.TEMPLATE_CHECK))
        .isEmpty();
    Template other =
        template(
            simulated
                .template()
                .replace("P,P", "P,X")
                .replace("C,,,4,4", "C,,,4,8")
                .replace("E,Cal 5,Cal 5,R,R,", "E,Cal 5,Cal 5,R,R,extra"));
    assertThat(rows(plate.with(Choices.NONE.withTemplate(other)), TableName.TEMPLATE_CHECK))
        .containsExactly("C4|sample_id|P|X", "C4|dilution|4|8", "E5|sample_id||extra");
  }

  @Test
  void aProjectsLayoutIsATemplateThatAgreesWithIt() throws IOException {
    SimulatedPlate simulated = new SimulatedPlate(1).samples(20, SimulatedPlate.AWKWARD);
    Plate plate = plate(simulated.report());
    assertThat(template(bytes(out -> Templates.write(plate.layout(), out))))
        .isEqualTo(template(simulated.template()));
  }
}
