package app.wellread.web.resources;

import app.wellread.assay.Threshold;
import app.wellread.assay.Thresholds;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/** The {@code wellread.*} settings. */
@ConfigurationProperties("wellread")
public record ServerSettings(
    @Nullable String storageDir,
    @DefaultValue("512MB") DataSize maxUpload,
    @DefaultValue("5GB") DataSize diskPerSession,
    @DefaultValue("20GB") DataSize diskTotal,
    @DefaultValue("200") int platesPerSession,
    @DefaultValue("400") int platesTotal,
    @DefaultValue("2") int concurrentWork,
    @DefaultValue("30s") Duration busyWait,
    @DefaultValue("true") boolean warmUp,
    @DefaultValue("1m") Duration undoTime,
    @DefaultValue("20") int pagesPerSession,
    @Nullable String editsFile,
    @Nullable String libraryDir,
    @DefaultValue("100GB") DataSize libraryMaxSize,
    @DefaultValue("false") boolean fullLog,
    @DefaultValue("false") boolean desktop,
    @DefaultValue Map<String, Double> thresholds) {

  public Optional<Path> editsPath() {
    return path(editsFile);
  }

  public Optional<Path> libraryPath() {
    return path(libraryDir);
  }

  private static Optional<Path> path(@Nullable String setting) {
    return Optional.ofNullable(setting).filter(name -> !name.isBlank()).map(Path::of);
  }

  /**
   * Keys are matched by their letters alone, as an environment variable turns each _ into a dot.
   */
  public Thresholds defaultThresholds() {
    Map<Threshold, Double> values = new EnumMap<>(Threshold.class);
    thresholds.forEach((key, value) -> values.put(threshold(key), value));
    return new Thresholds(values);
  }

  private static Threshold threshold(String key) {
    return Arrays.stream(Threshold.values())
        .filter(each -> letters(each.id()).equalsIgnoreCase(letters(key)))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException("wellread.thresholds." + key + " is not a threshold"));
  }

  private static String letters(String key) {
    return key.replaceAll("[-._]", "");
  }
}
