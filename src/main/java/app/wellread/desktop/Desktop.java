package app.wellread.desktop;

import static java.util.function.Predicate.not;

import app.wellread.read.files.PrivateFiles;
import java.io.IOException;
import java.net.Socket;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * The command {@code --desktop}. The first start runs the server. A later one finds it by the files
 * in the library's folder, opens the browser at it, and ends.
 */
public final class Desktop {
  private static final Duration LONGEST_START = Duration.ofMinutes(2);
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);

  /**
   * A lock ends when its channel is collected, so the channel is kept here. The system frees the
   * lock when the process ends, however it ends.
   */
  private static final List<FileChannel> HELD_LOCKS = new ArrayList<>();

  private final Path folder;
  private final Path addressFile;

  /** Starts the web app with these settings. It returns the port once the app is ready. */
  public interface WebServer {
    int start(List<String> settings, AccessKey key);
  }

  private Desktop(Path folder) {
    this.folder = folder;
    addressFile = folder.resolve("desktop-address.txt");
  }

  /**
   * Returns once the browser has been opened. If that fails, it tells the user and ends the
   * process.
   */
  public static void run(List<String> settings, WebServer server) {
    String hint = "";
    try {
      Path folder =
          dataFolder(
              System.getenv(),
              System.getProperty("os.name"),
              Path.of(System.getProperty("user.home")));
      hint = " Wellread's files and its log are in " + folder + ".";
      // A folder that holds other things keeps its permissions.
      if (PathUtils.isEmptyDirectory(PrivateFiles.createFolder(folder))) {
        PrivateFiles.restrict(folder);
      }
      new Desktop(folder).open(settings, server);
    } catch (IOException | RuntimeException | LinkageError e) {
      Message.show("Wellread could not start. " + why(e) + hint);
      System.exit(1);
    }
  }

  /** Spring wraps the cause, whose own message is the one for the user. */
  private static String why(Throwable failure) {
    List<Throwable> causes =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause).toList();
    Throwable cause =
        causes.stream()
            .filter(IOException.class::isInstance)
            .findFirst()
            .orElse(causes.get(causes.size() - 1));
    return cause instanceof FileSystemException refused
        ? refused.getFile() + " cannot be written."
        : String.valueOf(cause.getMessage()).replaceFirst("(?<!\\.)$", ".");
  }

  /**
   * On Windows it is the local one, because a roaming folder may lie on the network, where SQLite's
   * locks fail.
   */
  static Path dataFolder(Map<String, String> environment, String system, Path home) {
    Function<String, Optional<Path>> variable =
        name ->
            Optional.ofNullable(environment.get(name)).filter(not(String::isBlank)).map(Path::of);
    Path usual;
    if (system.startsWith("Windows")) {
      usual =
          variable.apply("LOCALAPPDATA").orElse(home.resolve("AppData/Local")).resolve("Wellread");
    } else {
      Path ownHome = variable.apply("HOME").orElse(home);
      usual =
          (system.startsWith("Mac")
                  ? ownHome.resolve("Library/Application Support")
                  : variable.apply("XDG_DATA_HOME").orElse(ownHome.resolve(".local/share")))
              .resolve("wellread");
    }
    return variable.apply("WELLREAD_LIBRARY_DIR").orElse(usual);
  }

  private void open(List<String> settings, WebServer server) throws IOException {
    FileChannel channel =
        FileChannel.open(
            folder.resolve("desktop.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    Instant deadline = Instant.now().plus(LONGEST_START);
    // The other process may be starting, or quitting.
    while (channel.tryLock() == null) {
      Optional<StartAddress> running = runningServer();
      if (running.isPresent()) {
        show(running.get(), "Wellread is already running at ");
        return;
      } else if (Instant.now().isAfter(deadline)) {
        throw new IOException(
            "Another Wellread is running, but does not answer. End it, or restart the computer.");
      }
      LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
    }
    HELD_LOCKS.add(channel);
    show(serve(settings, server), "Wellread is ready at ");
  }

  @SuppressWarnings("AddressSelection") // The host is a literal address, so there is only one.
  private Optional<StartAddress> runningServer() {
    try {
      StartAddress address = StartAddress.parse(Files.readString(addressFile).strip());
      new Socket(StartAddress.HOST, address.port()).close();
      return Optional.of(address);
    } catch (IOException notYet) {
      return Optional.empty();
    }
  }

  private StartAddress serve(List<String> settings, WebServer server) throws IOException {
    Files.deleteIfExists(addressFile);
    List<String> all = new ArrayList<>(settings);
    all.removeIf(setting -> setting.startsWith("--server.address="));
    all.addAll(
        List.of(
            "--server.address=" + StartAddress.HOST,
            "--wellread.library-dir=" + folder,
            "--logging.file.name=" + folder.resolve("wellread.log")));
    AccessKey key = AccessKey.random();
    StartAddress address = new StartAddress(server.start(all, key), key);
    Path draft = Files.createTempFile(folder, "address-", null);
    PrivateFiles.restrict(draft);
    Files.move(
        Files.writeString(draft, address.lasting() + System.lineSeparator()),
        addressFile,
        StandardCopyOption.REPLACE_EXISTING);
    addressFile.toFile().deleteOnExit();
    return address;
  }

  private static void show(StartAddress address, String announcement) {
    System.out.println(announcement + address.lasting());
    if (!Browser.open(address.forOneVisit())) {
      Message.show(
          "Wellread is running, but could not open your browser. Open this address in it: "
              + address.lasting());
    }
  }
}
