package app.wellread.support;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Collects what axe-core finds serious on the screens that it is shown, in light and in dark. */
public final class Axe {
  private final List<String> violations = new ArrayList<>();

  public List<String> violations() {
    return violations;
  }

  /**
   * Runs every rule in the colours that the page has, and then the rules about colour in the
   * others. The page is left in those, because a change of colours takes as long as a check.
   */
  public Technician check(String where, Technician there) throws IOException {
    Page page = there.page();
    if (page.evaluate("window.axe?.version") == null) {
      page.evaluate(Files.readString(Path.of("frontend/node_modules/axe-core/axe.min.js")));
    }
    boolean dark = "dark".equals(page.locator("html").getAttribute("theme"));
    run(where, page, dark ? "dark" : "light", Map.of());
    page.emulateMedia(
        new Page.EmulateMediaOptions().setColorScheme(dark ? ColorScheme.LIGHT : ColorScheme.DARK));
    run(
        where,
        page,
        dark ? "light" : "dark",
        Map.of("runOnly", List.of("color-contrast", "link-in-text-block")));
    return there;
  }

  private void run(String where, Page page, String theme, Map<String, Object> rules) {
    page.waitForFunction(
        "theme => document.documentElement.getAttribute('theme') === theme", theme);
    List<?> found =
        (List<?>)
            page.evaluate(
"""
async rules => {
  const roots = root => [root, ...[...root.querySelectorAll('*')].flatMap(node => node.shadowRoot ? roots(node.shadowRoot) : [])];
  const running = () => roots(document).flatMap(root => root.getAnimations())
    .filter(each => each.playState === 'running' && each.effect.getTiming().iterations < Infinity);
  // The end of one element's transition can start its children's.
  while (running().length > 0) running().forEach(each => each.finish());
  return (await axe.run({...rules, resultTypes: ['violations'], preload: false})).violations
    .filter(each => ['serious', 'critical'].includes(each.impact))
    .map(each => `${each.id} at ${each.nodes[0].target}: ${each.nodes[0].failureSummary}`);
}
""",
                rules);
    found.forEach(violation -> violations.add(where + ", " + theme + ": " + violation));
  }
}
