package app.wellread.web;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Threshold;
import app.wellread.support.Axe;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.Server;
import app.wellread.support.Spreadsheets;
import app.wellread.support.Technician;
import app.wellread.support.Tools;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * A study that outlives its server. {@code -Dwellread.study=DIR} takes a folder of reports in place
 * of the made-up ones.
 */
class LibraryIT extends InBrowser {
  private static final String NAME = "<img src=x onerror=window.hacked=1>";
  private static final String SEARCH = "Find a study, plate, lot or sample";

  private final Axe axe = new Axe();

  @Override
  Server server() throws IOException {
    return server("SERVER_PORT=0");
  }

  private Server server(String port) throws IOException {
    return new Server(
        folder,
        port,
        "WELLREAD_WARM_UP=false",
        "WELLREAD_LIBRARY_DIR=" + folder.resolve("library"));
  }

  @AfterEach
  void stop() {
    if (server != null) {
      server.close();
    }
  }

  private List<Path> reports() throws IOException {
    String given = System.getProperty("wellread.study");
    if (given != null) {
      try (Stream<Path> files = Files.list(Path.of(given))) {
        return files.filter(file -> file.toString().endsWith(".csv")).sorted().toList();
      }
    }
    List<Path> made = new ArrayList<>();
    for (int day = 1; day <= 4; day++) {
      made.add(
          file(
              "day-" + day + ".csv",
              MadeUpPlate.clean()
                  .field("Product: LOT-7")
                  .group("Donor " + day, "10", "20" + day)
                  .group("QC", "5" + day)
                  .text()));
    }
    return made;
  }

  private Technician decide() {
    return user.press("Review the study").keys("r").tab("Plates");
  }

  /** Every cell, but for the times at which things were read and done. */
  private String workbook(int plates) throws IOException {
    return Spreadsheets.read(user.download("Download Excel, " + plates + " plates"))
        .toString()
        .replaceAll("\\d{4}-\\d\\d-\\d\\d(?: at | |T)\\d\\d:\\d\\d(:\\d\\d)?", "");
  }

  @Test
  void aKeptStudyGoesOnAfterACrashAsIfNothingHadHappened() throws Exception {
    List<Path> all = reports();
    Path[] first = all.subList(0, all.size() / 2).toArray(Path[]::new);
    Path[] second = all.subList(first.length, all.size()).toArray(Path[]::new);
    String sample = Fixtures.analysis(Fixtures.plate(first[0])).sampleNames().get(0);
    user.page().setViewportSize(1024, 768);
    user.upload(first).sees("Keep on this server");
    assertThat(user.page().locator(".shell > header").boundingBox().height)
        .as("one line")
        .isLessThan(60);
    axe.check("Keep", user.press("Keep on this server"))
        .type("Name of the study", NAME)
        .press("Keep");
    String address = decide().sees("Saved").page().url();
    user.expect("header h1").hasCSS("clip-path", "none");

    Tools.Outcome rival =
        Tools.run(
            Tools.jar(
                List.of("-XX:TieredStopAtLevel=1"),
                List.of("--server.port=0", "--wellread.library-dir=" + folder.resolve("library"))));
    assertThat(rival.exit()).isEqualTo(1);
    assertThat(rival.out())
        .contains("Another Wellread server is using the library")
        .doesNotContain("\tat ");

    Technician unkept =
        new Technician(visitor, server.url())
            .upload(second[0])
            .press("Thresholds…")
            .type(Threshold.RECOVERY.title(), "19")
            .press("Apply");
    server.crash();
    user.find(AriaRole.BUTTON, "Undo").click();
    user.expect("vaadin-connection-indicator:not([expanded]) .v-status-message span")
        .containsText("Wellread does not answer");
    assertThat(server.uploads()).hasSize(first.length + 1);
    server = server(server.samePort());
    assertThat(server.uploads()).isEmpty();
    user.sees(
        "The study is open again as it was last saved",
        "This was not saved, so do it again: your last click, on “Undo”");
    unkept.sees("Your edits and choices had not been saved").page().close();
    axe.check("List", user.settle().press("Close").sees(NAME))
        .type(SEARCH, sample)
        .page()
        .getByText(sample + " on ")
        .first()
        .click();
    user.sees("Saved", "Edits (").expect("wellread-sheet tbody").containsText(sample);
    user.page().goBack();
    user.sees("Kept on this server").page().goForward();
    user.sees("Saved", "Edits (").settle();
    axe.check("Sign off", user.upload(second).press("Saved").press("Sign off…"))
        .type("Your full name", NAME);
    // The request for the work is lost on its way, as behind a proxy that is being restarted.
    user.page().route("**/VAADIN/dynamic/**", Route::abort);
    user.press("Sign off")
        .sees("Nothing was done, because the request did not reach")
        .page()
        .unrouteAll();
    user.press("Sign off");
    String kept = workbook(all.size());
    axe.check("History", axe.check("Menu", user.press("Signed off")).press("History…"))
        .expect("body img")
        .hasCount(0);

    user.press("Done").press("Close").upload(first).sees("already kept in");
    decide().upload(second);
    assertThat(kept).contains("signed off by");
    assertThat(workbook(all.size()))
        .isEqualTo(kept.replaceAll("Version 1 of .*? on  \\S+\\. ", ""));
    assertThat(axe.violations()).isEmpty();

    new Technician(visitor, server.url() + address.substring(address.indexOf('?')))
        .sees("Signed off");
    server.close();
    assertThat(folder.resolve("storage")).isEmptyDirectory();
  }
}
