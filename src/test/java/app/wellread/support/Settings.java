package app.wellread.support;

import app.wellread.web.resources.ServerResources;
import app.wellread.web.resources.ServerSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

/** The server's settings as Spring binds them, with their real defaults. */
public final class Settings {
  private Settings() {}

  /** Each setting is {@code name=value}, without {@code wellread.} in front. */
  public static ServerResources resources(Path folder, String... settings) throws IOException {
    Map<String, String> values = new HashMap<>(Map.of("wellread.storage-dir", folder.toString()));
    for (String setting : settings) {
      String[] pair = setting.split("=", 2);
      values.put("wellread." + pair[0], pair[1]);
    }
    return new ServerResources(
        new Binder(new MapConfigurationPropertySource(values))
            .bindOrCreate("wellread", ServerSettings.class));
  }

  /** How many uploads lie in a storage folder. */
  public static long filesIn(Path folder) {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(".tmp")).count();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
