package app.wellread.support;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Collects what axe-core finds serious on the screens that it is shown, in light and in dark. */
public final class Axe {
  private final List<String> violations = new ArrayList<>();

  public List<String> violations() {
    return violations;
  }

  /** Only the colours differ in the dark, so only their rules are run a second time. */
  public Technician check(String where, Technician there) throws IOException {
    if (there.page().evaluate("window.axe?.version") == null) {
      there.page().evaluate(Files.readString(Path.of("frontend/node_modules/axe-core/axe.min.js")));
    }
    run(
        where + ", dark",
        there,
        ColorScheme.DARK,
        Map.of("runOnly", List.of("color-contrast", "link-in-text-block")));
    run(where, there, ColorScheme.LIGHT, Map.of());
    return there;
  }

  private void run(String where, Technician there, ColorScheme scheme, Map<String, Object> rules) {
    there.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
    there.expect("html").hasAttribute("theme", scheme.name().toLowerCase(Locale.ROOT));
    List<?> found =
        (List<?>)
            there
                .page()
                .evaluate(
"""
async rules => {
  await Promise.allSettled(document.getAnimations().map(animation => animation.finished));
  return (await axe.run({...rules, resultTypes: ['violations']})).violations
    .filter(each => ['serious', 'critical'].includes(each.impact))
    .map(each => `${each.id} at ${each.nodes[0].target}: ${each.nodes[0].failureSummary}`);
}
""",
                    rules);
    found.forEach(violation -> violations.add(where + ": " + violation));
  }
}
