package app.wellread.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.cli.Commands;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Programs outside the JVM that tests need. */
public final class Tools {
  private Tools() {}

  /** What a finished process left. */
  public record Outcome(int exit, String out, String err) {}

  /** The first of these on the PATH. Without one the test is skipped, loudly; under CI it fails. */
  public static Path require(String... names) {
    Optional<Path> found =
        Arrays.stream(names)
            .flatMap(
                name ->
                    Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .flatMap(
                            folder ->
                                Stream.of(Path.of(folder, name), Path.of(folder, name + ".exe"))))
            .filter(Files::isExecutable)
            .findFirst();
    need(found.isPresent(), names[0]);
    return found.orElseThrow();
  }

  private static void need(boolean present, String what) {
    if (!present) {
      assertThat(System.getenv("CI")).as("%s must be installed under CI", what).isNullOrEmpty();
      System.err.println("*** SKIPPED: this test needs " + what + ", which is not installed ***");
      Assumptions.abort(what + " is not installed");
    }
  }

  /** What a script prints that reads a file with the system's openpyxl. A warning fails it. */
  public static List<String> openpyxl(Path file, String script)
      throws IOException, InterruptedException {
    String python = "/usr/bin/python3";
    need(
        Files.isExecutable(Path.of(python))
            && run(List.of(python, "-c", "import openpyxl")).exit() == 0,
        "python3-openpyxl");
    Outcome outcome =
        run(
            List.of(
                python,
                "-W",
                "error::UserWarning",
                "-c",
                "import openpyxl, sys\n" + script,
                file.toString()));
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    return outcome.out().lines().toList();
  }

  /** The same as {@link #r}, with readxl loaded. */
  public static List<String> readxl(Path folder, String script)
      throws IOException, InterruptedException {
    need(
        r(folder, "cat(nzchar(system.file(package = 'readxl')))").contains("TRUE"),
        "r-cran-readxl");
    return r(folder, "library(readxl)\n" + script);
  }

  public static Outcome run(List<String> command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("wellread-out", null);
    Path err = Files.createTempFile("wellread-err", null);
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", command.get(0)).isTrue();
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** The lines that an R script prints. */
  public static List<String> r(Path folder, String script)
      throws IOException, InterruptedException {
    Path file =
        Files.writeString(
            folder.resolve("script.R"),
            "setwd('" + folder.toString().replace('\\', '/') + "')\n" + script);
    Outcome outcome = run(List.of(require("Rscript").toString(), "--vanilla", file.toString()));
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    return outcome.out().lines().toList();
  }

  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** The command that starts the packaged jar with these JVM options. */
  public static List<String> jar(List<String> jvm, List<String> arguments) {
    return Stream.of(
            List.of(java()),
            jvm,
            List.of("-jar", Path.of("target/wellread.jar").toAbsolutePath().toString()),
            arguments)
        .flatMap(List::stream)
        .toList();
  }

  /** Runs one of Wellread's commands in this JVM. A word with a slash is a path in the folder. */
  public static Outcome command(Path folder, String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words =
        Arrays.stream(line.split(" ", -1))
            .map(word -> word.contains("/") ? folder.resolve(word).toString() : word)
            .toArray(String[]::new);
    return new Outcome(
        Commands.run(words, out, err, UTF_8), out.toString(UTF_8), err.toString(UTF_8));
  }
}
