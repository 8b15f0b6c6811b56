package app.wellread.assay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One plate: a file, the report chosen from it, and the user's choices. */
public final class Plate {
  private final PlateId id;
  private final String name;
  private final Source source;
  private final @Nullable Integer reportNumber;
  private final Report report;
  private final Choices choices;
  private final Edits edits;
  private final List<InputFile> files;
  private final Companions companions;
  private final List<WellGroup> groups;
  private final List<Analyte> analytes;
  private final boolean hasConcentrations;
  private final boolean hasAverages;
  private final Map<Well, WellGroup> groupsByWell = new HashMap<>();

  /** {@code reportNumber} counts from 1, the oldest, and is null where no report is open. */
  public Plate(
      String name, Source source, @Nullable Integer reportNumber, Report report, Choices choices) {
    this(
        reportNumber == null ? PlateId.of(source.layout()) : PlateId.of(report),
        name,
        source,
        reportNumber,
        report,
        choices,
        Edits.NONE.matching(choices.curves()),
        List.of(),
        Companions.NONE);
  }

  private Plate(
      PlateId id,
      String name,
      Source source,
      @Nullable Integer reportNumber,
      Report report,
      Choices choices,
      Edits edits,
      List<InputFile> files,
      Companions companions) {
    this.id = id;
    this.edits = edits;
    this.name = name;
    this.files = files;
    this.companions = companions;
    this.source = source;
    this.reportNumber = reportNumber;
    this.report = report;
    this.choices = choices;
    hasConcentrations = report.has(label -> label.measure() == Measure.CONCENTRATION);
    hasAverages = report.has(label -> label.statistic() == Statistic.AVERAGE);
    groups = new PlateGroups(source, choices).of(report);
    analytes = report.analytes().stream().filter(analyte -> !analyte.isReference()).toList();
    groups.forEach(group -> group.wells().forEach(well -> groupsByWell.putIfAbsent(well, group)));
  }

  /**
   * The plate's ID, which is computed from its content. The ID stays the same when the file is
   * renamed, when another of its reports is opened, and when the plate is saved and read again.
   */
  public String id() {
    return id.text();
  }

  @Internal
  public Plate with(PlateId other) {
    return new Plate(other, name, source, reportNumber, report, choices, edits, files, companions);
  }

  /** The file's name without its extension, made unique within a study. */
  public String name() {
    return name;
  }

  /** Its name without the number that a study adds to the second plate of that name. */
  @Internal
  public String givenName() {
    boolean numbered = name.endsWith(")") && !source.fileName().startsWith(name + ".");
    return numbered ? name.replaceFirst(" \\(\\d+\\)$", "") : name;
  }

  public Source source() {
    return source;
  }

  public @Nullable Integer reportNumber() {
    return reportNumber;
  }

  public Report report() {
    return report;
  }

  public boolean hasReport() {
    return reportNumber != null;
  }

  public boolean showsOlderReport() {
    return reportNumber != null && reportNumber < source.reports().size();
  }

  public boolean hasConcentrations() {
    return hasConcentrations;
  }

  public boolean hasAverages() {
    return hasAverages;
  }

  public String reportText() {
    return reportNumber == null ? "" : source.reports().get(reportNumber - 1).text();
  }

  public Choices choices() {
    return choices;
  }

  /** In report order, with their types decided. */
  public List<WellGroup> groups() {
    return groups;
  }

  public List<WellGroup> groups(WellType type) {
    return groups.stream().filter(group -> group.type() == type).toList();
  }

  /** The panel without the reference spot. */
  public List<Analyte> analytes() {
    return analytes;
  }

  public Optional<WellGroup> groupAt(Well well) {
    return Optional.ofNullable(groupsByWell.get(well));
  }

  public Geometry geometry() {
    return Geometry.holding(groupsByWell.keySet());
  }

  /** A line of the report's preamble, such as {@code project} or {@code report_created}. */
  public Optional<String> field(String field) {
    return Optional.ofNullable(report.preamble().get(field));
  }

  /** The project's name, or else the file's. */
  public String title() {
    return Preamble.PROJECT.of(this).orElse(name);
  }

  /**
   * The names of its project and its plate in the report, as far as they differ from {@link #name}.
   */
  @Internal
  public Optional<String> nameInQView() {
    return Stream.of(Preamble.PROJECT, Preamble.PLATE)
        .flatMap(field -> field.of(this).stream())
        .filter(other -> !other.equals(name))
        .distinct()
        .reduce((project, plate) -> project + ", " + plate);
  }

  /**
   * The plate's name, with {@link #nameInQView} in brackets if there is one. It is for the title of
   * a download, which is read without the app beside it.
   */
  @Internal
  public String fullName() {
    return name + nameInQView().map(other -> " (" + other + ")").orElse("");
  }

  /** "report 2 of 3"; empty unless the file has several, and one is open. */
  @Internal
  public Optional<String> reportPlace() {
    return hasReport() && source.reports().size() > 1
        ? Optional.of("report " + reportNumber + " of " + source.reports().size())
        : Optional.empty();
  }

  /** The kit lot: the report's Lot line, or else its Product line, where Q-View names the lot. */
  @Internal
  public Optional<String> lot() {
    return field("lot").or(() -> Preamble.PRODUCT.of(this));
  }

  /** Every file that went into this plate, in the order of their arrival. */
  @Internal
  public List<InputFile> files() {
    return files;
  }

  @Internal
  public Companions companions() {
    return companions;
  }

  /** What could not be read in the file, the report and the template, and how its files compare. */
  public List<Finding> readingFindings() {
    Template template = choices.template();
    return Stream.of(
            source.findings(),
            report.findings(),
            companions.findings(),
            edits.findings(),
            template == null ? List.<Finding>of() : template.findings())
        .flatMap(List::stream)
        .map(
            found ->
                choices.stripPrefix() && found.sampleId() != null
                    ? found.at(SampleNames.stripPrefix(found.sampleId()), found.wells())
                    : found)
        .toList();
  }

  /** The project's own layout, in the form of a template. */
  public Template layout() {
    Map<Well, Template.Assignment> assignments = new HashMap<>();
    groupsByWell.forEach(
        (well, group) ->
            assignments.put(
                well,
                new Template.Assignment(
                    group.sampleId(), group.type().templateWord(), group.dilution())));
    return new Template(name, geometry(), assignments, List.of());
  }

  public Plate with(Choices other) {
    return new Plate(
        id,
        name,
        source,
        reportNumber,
        report,
        other,
        edits.matching(other.curves()),
        files,
        companions);
  }

  public Plate named(String other) {
    return new Plate(id, other, source, reportNumber, report, choices, edits, files, companions);
  }

  @Internal
  public Plate with(Companions other) {
    return new Plate(id, name, source, reportNumber, report, choices, edits, files, other);
  }

  @Internal
  public Plate withFiles(List<InputFile> more) {
    return new Plate(
        id,
        name,
        source,
        reportNumber,
        report,
        choices,
        edits,
        InputFile.union(files, more),
        companions);
  }

  @Internal
  public Plate withoutFiles(Predicate<InputFile> unwanted) {
    return new Plate(
        id,
        name,
        source,
        reportNumber,
        report,
        choices,
        edits,
        files.stream().filter(unwanted.negate()).toList(),
        companions);
  }

  /** The same plate, with the user's work on it, showing other readings. */
  @Internal
  public Plate showing(Source otherSource, @Nullable Integer number, Report other) {
    return new Plate(
        hasReport() || number == null ? id : PlateId.of(other),
        name,
        otherSource,
        number,
        other,
        choices,
        edits,
        files,
        companions);
  }

  /** Whether the user has edited this plate or chosen its curves. */
  @Internal
  public boolean hasWork() {
    return !edits.list().isEmpty() || !choices.curves().equals(CurveOptions.STANDARD);
  }

  /**
   * Like {@link #hasWork}, but ignores edits that came from a file, since they can be loaded again.
   */
  @Internal
  public boolean hasWorkFromThePage() {
    return edits.list().stream().anyMatch(edit -> edit.source().isEmpty())
        || !choices.curves().withExclusions(Set.of()).equals(CurveOptions.STANDARD);
  }

  @Internal
  public Edits edits() {
    return edits;
  }

  @Internal
  public Plate with(Edits other) {
    return new Plate(
        id,
        name,
        source,
        reportNumber,
        report,
        choices.withCurves(choices.curves().withExclusions(other.exclusions())),
        other,
        files,
        companions);
  }

  /** A key that is equal for the plates of one lot. It is empty for a plate that names no lot. */
  @Internal
  public String lotKey() {
    return SampleNames.looseKey(lot().orElse(""));
  }
}
