package app.wellread.web.file;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;

import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Analyte;
import app.wellread.assay.Measure;
import app.wellread.assay.Point;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.image.PlateImages;
import app.wellread.image.WellCutter;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Some wells as the image shows them, side by side at one contrast, beside a blank and a calibrator
 * of like signal. The analyte's spot is ringed where its place is proven.
 */
public final class WellStrip {
  /** More would be too small to judge. */
  public static final int MOST_WELLS = 6;

  private final Judgement judged;
  private final List<Well> wells;
  private final Analyte analyte;
  private final Consumer<Well> chosen;
  private boolean whole;

  /** {@code chosen} hears of a click on a well. */
  public WellStrip(Judgement judged, List<Well> wells, Analyte analyte, Consumer<Well> chosen) {
    this.judged = judged;
    this.wells = wells.stream().distinct().limit(MOST_WELLS).toList();
    this.analyte = analyte;
    this.chosen = chosen;
  }

  /** For a doubt about the wells as a whole: every spot can be seen, and none is ringed. */
  public WellStrip whole(boolean asWhole) {
    whole = asWhole;
    return this;
  }

  /**
   * The pictures. Where there are none, it is what {@code otherwise} gives, with the reason if the
   * plate has an image.
   */
  public Component or(Screen screen, Supplier<Component> otherwise) {
    return Project.of(screen, judged.plate())
        .filter(project -> !wells.isEmpty())
        .map(
            project ->
                project.showImages(
                    images -> images.best().isEmpty() ? otherwise.get() : show(images, otherwise)))
        .orElseGet(otherwise);
  }

  private Component show(PlateImages images, Supplier<Component> otherwise) {
    PlateImages.Exposure exposure = images.best().orElseThrow();
    WellCutter cutter = images.cutter().orElse(null);
    List<WellCutter.Picture> pictures =
        cutter == null ? List.of() : cutter.cut(wells, references(), whole ? null : analyte);
    if (cutter == null || pictures.isEmpty()) {
      String why = cutter == null ? exposure.problem() : "The image does not show where it is.";
      return Widgets.div(
          "no-wells", otherwise.get(), Widgets.hint("No picture of the well. " + why));
    }
    Div row = Widgets.div("pictures");
    row.getStyle().set("--count", Integer.toString(pictures.size()));
    pictures.forEach(picture -> row.add(figure(picture)));
    Span hint = Widgets.span(cutter.isPlacedByUser() ? "problem" : "hint", note(cutter, pictures));
    hint.setTitle("From " + exposure.name());
    return Widgets.div("well-strip", row, hint);
  }

  private String note(WellCutter cutter, List<WellCutter.Picture> pictures) {
    if (cutter.isPlacedByUser()) {
      return "Wells placed by the user, and not proven. No spot is ringed.";
    } else if (whole) {
      return "One contrast, on a log scale.";
    }
    return pictures.stream().anyMatch(picture -> picture.spot() != null)
        ? analyte.name() + " is ringed. One contrast, set for that spot."
        : "One contrast. Which spot is " + analyte.name() + " could not be proven.";
  }

  /** A blank, and the calibrator whose signal is nearest to that of the brightest of the wells. */
  private List<Well> references() {
    double signal =
        wells.stream().mapToDouble(this::logSignal).filter(Double::isFinite).max().orElse(0);
    return Stream.concat(
            others(WellType.NEGATIVE).limit(1),
            others(WellType.STANDARD)
                .filter(well -> Double.isFinite(logSignal(well)))
                .min(comparingDouble(well -> Math.abs(logSignal(well) - signal)))
                .stream())
        .toList();
  }

  private Stream<Well> others(WellType type) {
    return judged.edited().groups(type).stream()
        .flatMap(group -> group.wells().stream())
        .filter(well -> !wells.contains(well) && !judged.edited().isExcluded(well, analyte));
  }

  private Reading signal(Well well) {
    return judged
        .plate()
        .groupAt(well)
        .map(group -> group.reading(Measure.INTENSITY, well, analyte))
        .orElse(Reading.ABSENT);
  }

  private double logSignal(Well well) {
    return Math.log1p(requireNonNullElse(signal(well).value(), Double.NaN));
  }

  private Component figure(WellCutter.Picture picture) {
    Well well = picture.well();
    Div frame =
        Widgets.div(
            "frame",
            new Image(
                "data:image/png;base64," + Base64.getEncoder().encodeToString(picture.png()), ""));
    Point spot = picture.spot();
    if (spot != null) {
      Span ring = Widgets.span("ring", "");
      ring.getStyle()
          .set("left", percent(spot.x()))
          .set("top", percent(spot.y()))
          .set("width", percent(2 * picture.radius()));
      frame.add(ring);
    }
    boolean subject = wells.contains(well);
    Optional<Group> group = judged.edited().groupAt(well);
    String name = subject ? well.label() : well + " " + group.map(Group::name).orElse("");
    NativeButton figure = new NativeButton();
    figure.addClickListener(click -> chosen.accept(well));
    figure.setClassName(subject ? "well-picture" : "well-picture reference");
    figure.setAriaLabel("Picture of " + name);
    figure.setTitle(
        well
            + " · "
            + group.map(Group::name).orElse("empty")
            + "\nReported intensity: "
            + signal(well).text());
    figure.add(
        frame,
        Widgets.span(
            judged.edited().isExcluded(well, analyte) ? "caption struck" : "caption", name));
    return figure;
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
