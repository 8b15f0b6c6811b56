package app.wellread;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.function.Predicate.not;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The jar holds no script under a commercial licence, and lists those that it holds. */
class ShippedScriptsIT {
  private static final String BUNDLE = "META-INF/VAADIN/webapp/VAADIN/build/";

  /** The stock bundle's packages that only the parts which are left out use. */
  private static final Set<String> LEFT_OUT =
      Set.of("highcharts", "ol", "proj4", "mgrs", "wkt-parser", "rbush", "quickselect");

  private static String text(ZipFile jar, String name) {
    try (InputStream in = jar.getInputStream(jar.getEntry(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void theBundleIsThereOnceAndIsFree() throws IOException {
    try (ZipFile jar = new ZipFile("target/wellread.jar")) {
      List<String> scripts =
          jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".js")).toList();
      assertThat(scripts)
          .filteredOn(
              name ->
                  Pattern.compile("(?i)commercial licen[sc]e|highcharts|cvdlName")
                          .matcher(text(jar, name))
                          .find()
                      && name.startsWith("META-INF/"))
          .isEmpty();
      assertThat(
              jar.stream()
                  .map(ZipEntry::getName)
                  .filter(name -> name.startsWith(BUNDLE) && !name.equals(BUNDLE))
                  .map(name -> name.substring(BUNDLE.length()).replaceFirst("-[\\w-]{8}\\.js", "")))
          .doesNotHaveDuplicates()
          .contains("generated-flow-imports");
    }
  }

  @Test
  void everyPackageOfTheBundleIsListed() throws IOException {
    try (ZipFile jar = new ZipFile("target/wellread.jar")) {
      List<String> packages = new ArrayList<>();
      new ObjectMapper()
          .readTree(text(jar, "META-INF/VAADIN/config/stats.json"))
          .get("npmModules")
          .fieldNames()
          .forEachRemaining(packages::add);
      assertThat(text(jar, "META-INF/THIRD-PARTY.txt"))
          .contains(
              packages.stream()
                  .filter(not(LEFT_OUT::contains))
                  .map(name -> " " + (name.startsWith("@vaadin/") ? "@vaadin/*" : name) + ",")
                  .distinct()
                  .toList())
          .contains("ApexCharts");
    }
  }
}
