package app.wellread.support;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

/** The packaged jar, running on a free loopback port from an empty folder. */
public final class Server implements AutoCloseable {
  private static final Pattern READY = Pattern.compile("is ready at (\\S+)");
  private static final Duration DEADLINE = Duration.ofMinutes(4);

  private final Process process;
  private final Path log;
  private final Path storage;
  private final String url;

  /** {@code settings} are environment variables, each as {@code NAME=value}. */
  public Server(Path folder, String... settings) throws IOException {
    // Without the optimising compiler it starts sooner, and leaves more time to the browser.
    this(folder, List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"), settings);
  }

  public Server(Path folder, List<String> jvm, String... settings) throws IOException {
    this(Tools.jar(jvm, List.of()), folder, settings);
  }

  /** {@code command} is whatever starts the jar. */
  public Server(List<String> command, Path folder, String... settings) throws IOException {
    log = Files.createTempFile(folder, "server", ".log");
    storage = folder.resolve("storage");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(Files.createTempDirectory(folder, "empty").toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("SERVER_PORT", "0");
    builder.environment().put("WELLREAD_STORAGE_DIR", storage.toString());
    Arrays.stream(settings)
        .map(setting -> setting.split("=", 2))
        .forEach(pair -> builder.environment().put(pair[0], pair[1]));
    process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    await("the server to start", () -> READY.matcher(log()).find() || !process.isAlive());
    url =
        READY
            .matcher(log())
            .results()
            .findFirst()
            .orElseThrow(() -> new AssertionError(log()))
            .group(1);
  }

  /** Waits for something that must happen; the deadline only keeps a failure from hanging. */
  public static void await(String what, BooleanSupplier happened) {
    await(what, Duration.ofMillis(100), happened);
  }

  /** The same with a chosen pause between the looks, for a look that takes much work. */
  public static void await(String what, Duration pause, BooleanSupplier happened) {
    for (int tries = 0; !happened.getAsBoolean(); tries++) {
      assertThat(pause.multipliedBy(tries)).as("waiting for %s", what).isLessThan(DEADLINE);
      LockSupport.parkNanos(pause.toNanos());
    }
  }

  public String url() {
    return url;
  }

  /** The setting that puts another server at this one's address. */
  public String samePort() {
    return "SERVER_PORT=" + URI.create(url).getPort();
  }

  public long pid() {
    return process.pid();
  }

  public String log() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The files of visitors that are on disk now. */
  public List<File> uploads() {
    return Arrays.stream(requireNonNullElse(storage.toFile().listFiles(), new File[0]))
        .flatMap(folder -> Arrays.stream(requireNonNullElse(folder.listFiles(), new File[0])))
        .filter(file -> !file.getName().equals("lock"))
        .toList();
  }

  /** A request without a session. */
  public HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(URI.create(url).resolve(path))
                .header("Accept", "text/html, */*")
                .build(),
            HttpResponse.BodyHandlers.ofString());
  }

  /**
   * The JVM's list of the classes that have objects after a full collection. It ends with their
   * total size.
   */
  public String liveObjects() {
    return jcmd("GC.class_histogram");
  }

  public String loadedClasses() {
    return jcmd("VM.class_hierarchy");
  }

  private String jcmd(String command) {
    try {
      return Tools.run(
              List.of(
                  Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                  Long.toString(pid()),
                  command))
          .out();
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  public void crash() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
