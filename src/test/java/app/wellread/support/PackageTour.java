package app.wellread.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What bin/try-package runs: a package's main path in Chromium, from its launcher to Quit, and then
 * again.
 */
public final class PackageTour {
  private final Path addressFile;
  private final List<String> launcher;

  private PackageTour(Path dataFolder, List<String> launcher) {
    addressFile = dataFolder.resolve("desktop-address.txt");
    this.launcher = launcher;
  }

  /**
   * The arguments are the folder in which the program keeps its data, and the command that starts
   * it.
   */
  public static void main(String[] args) throws Exception {
    PackageTour tour = new PackageTour(Path.of(args[0]), List.of(args).subList(1, args.length));
    try (Chromium chromium = new Chromium()) {
      Technician user =
          tour.start(chromium)
              .upload(Path.of("src/main/resources/example/example.Q-View"))
              .press("Review 2 questions");
      user.press("Accept")
          .press("Accept")
          .press("Save")
          .type("Name of the study", "Tour")
          .keys("Shift+Tab", "Enter")
          .sees("Saved");
      tour.quit(user);

      user = tour.start(chromium).press("Tour").sees("Edits (2)");
      assertThat(Spreadsheets.read(user.download("Download Excel")))
          .containsKeys("Results", "final_long");
      assertThat(Fixtures.pdfText(user.otherFormat("Plate report, to print and sign (PDF)")))
          .contains("Excluded and accepted wells");
      for (String format :
          List.of(
              "Every table (Excel)",
              "Every table (CSV files in a zip)",
              "R data (.rds)",
              "Wellread file, with all your work")) {
        assertThat(user.otherFormat(format)).isNotEmpty();
      }
      assertThat(user.problems()).isEmpty();
      tour.quit(user);
    }
    System.out.println("The package went through drop, review, Save, a restart and the downloads.");
  }

  private Technician start(Chromium chromium) throws IOException {
    new ProcessBuilder(launcher)
        .directory(addressFile.getRoot().toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
    Server.await("the program to start", () -> Files.exists(addressFile));
    return new Technician(chromium.visitor(), Files.readString(addressFile).strip());
  }

  private void quit(Technician user) {
    user.find(AriaRole.BUTTON, "Quit").click();
    user.sees("Wellread has quit");
    Server.await("the program to end", () -> !Files.exists(addressFile));
  }
}
