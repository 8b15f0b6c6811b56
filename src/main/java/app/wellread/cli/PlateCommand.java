package app.wellread.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Choices;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.PlateId;
import app.wellread.assay.Study;
import app.wellread.assay.Threshold;
import app.wellread.intake.FileUse;
import app.wellread.intake.LocalFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that opens files as a study, with the options that all such commands share. */
abstract class PlateCommand extends Subcommand {
  @Option(
      names = "--template",
      paramLabel = "FILE",
      description = "A well-assignment template, for every plate.")
  private @Nullable Path template;

  @Option(
      names = "--report",
      paramLabel = "N",
      description = "The report to use; 1 is the oldest. Default: the newest.")
  private @Nullable Integer report;

  @Option(
      names = "--strip-prefix",
      description = "Turn scraped names such as ICal 1 back into Cal 1.")
  private boolean stripPrefix;

  @Option(
      names = "--model",
      paramLabel = "4pl|5pl",
      description = "Default: the one that the report names, else 4pl.")
  private CurveOptions.@Nullable Model model;

  @Option(names = "--weighting", paramLabel = "none|1/y|1/y2", description = "Default: 1/y2.")
  private CurveOptions.@Nullable Weighting weighting;

  @Option(
      names = "--threshold",
      paramLabel = "NAME=VALUE",
      description = "A limit of the checks, as in replicate_cv=15.")
  private Map<Threshold, Double> thresholds = new HashMap<>();

  @Option(
      names = "--top-calibrator",
      paramLabel = "ANALYTE=VALUE",
      description = "For a report without theoretical concentrations.")
  private Map<String, Double> tops = new HashMap<>();

  @Option(
      names = "--dilution-factor",
      paramLabel = "N",
      description = "The step between numbered calibrators.")
  private @Nullable Double factor;

  @Option(
      names = "--top-level",
      paramLabel = "first|last",
      description =
          "Whether the lowest or the highest number is the top. Default: as the plate shows.")
  private CurveOptions.@Nullable TopLevel topLevel;

  @Option(
      names = "--reference",
      paramLabel = "PLATE",
      description = "The name or ID of a plate that sets the controls' centre and spread.")
  private Set<String> reference = new HashSet<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of text that is not Unicode, such as windows-1251. Default: a guess.")
  private @Nullable Charset encoding;

  @Option(
      names = "--edits",
      paramLabel = "FILE",
      description = "An edits table to apply, as Wellread writes it.")
  private List<Path> edits = new ArrayList<>();

  @Mixin private FinalSheetOptions finalSheet = new FinalSheetOptions();

  abstract List<Path> files();

  /** Whether the command writes each file's SHA-256. */
  boolean needsDigests() {
    return false;
  }

  /**
   * Whether a file that cannot be read stops the command, because a part would be kept as if it
   * were the whole.
   */
  boolean needsEveryFile() {
    return false;
  }

  /** Whether the command goes back to the projects for their images. */
  boolean needsImages() {
    return false;
  }

  /** Hears of each file that is read, while it still exists. */
  void saw(InputFile input, Path file, FileUse use) throws IOException {}

  abstract void run(StudyAnalysis study) throws IOException;

  /** Whether the command has something to give for a template without a plate. */
  boolean takesTemplateAlone() {
    return false;
  }

  /**
   * Of several files, those that can be read give a result, and the exit code tells of the others.
   */
  @Override
  public Integer call() throws IOException {
    choose(Choices.NONE);
    if (report != null && report < 1) {
      throw wrongCall("--report counts from 1, the oldest.");
    }
    try (Inputs inputs =
        new Inputs(this, encoding, new LocalFiles(needsDigests(), needsImages(), this::saw))) {
      return call(inputs);
    }
  }

  private int call(Inputs inputs) throws IOException {
    Study study =
        inputs.read(
            files(),
            template,
            report,
            finalSheet.listing(),
            read -> finalSheet.withAnalyteSheet(withOptions(read), inputs));
    if (inputs.anyFailed() && needsEveryFile()) {
      console().warn("Nothing was kept, because not every file could be read.");
      return Commands.UNREADABLE;
    } else if (study.isEmpty()) {

      if (inputs.anyFailed()) {
        return Commands.UNREADABLE;
      }
      study = withOptions(inputs.templateAlone(takesTemplateAlone()));
    }
    study = inputs.withEdits(finalSheet.withAnalyteSheet(study, inputs), edits);
    warn(study);
    run(finalSheet.applyTo(new StudyAnalysis(study, inputs.offeredSeveral()), inputs, this));
    return inputs.anyFailed() ? Commands.UNREADABLE : 0;
  }

  private void warn(Study study) {
    for (Plate plate : study.plates()) {
      plate
          .readingFindings()
          .forEach(
              found ->
                  console()
                      .warn(plate.name() + ": " + found.severity().id() + ": " + found.line()));
    }
  }

  private Study withOptions(Study study) {
    Set<String> names =
        reference.stream().map(given -> referencePlate(study, given)).collect(toSet());
    tops.keySet().stream()
        .filter(
            name ->
                study.plates().stream()
                    .flatMap(plate -> plate.analytes().stream())
                    .noneMatch(analyte -> analyte.name().equals(name)))
        .findFirst()
        .ifPresent(
            name -> {
              throw wrongCall("--top-calibrator: no analyte is named " + name + ".");
            });
    return study
        .with(study.plates(), names.isEmpty() ? study.reference() : names)
        .map(plate -> plate.with(choose(plate.choices())));
  }

  private String referencePlate(Study study, String given) {
    List<Plate> plates =
        PlateId.FORM.matcher(given).matches() && study.plate(given).isEmpty()
            ? study.plates().stream().filter(plate -> plate.id().equals(given)).toList()
            : study.namesakes(given);
    if (plates.isEmpty()) {
      throw wrongCall("--reference: no plate is named " + given + ".");
    }
    String name = study.plate(given).orElse(plates.get(0)).name();
    if (plates.size() > 1) {
      console()
          .warn(
              "--reference: "
                  + plates.size()
                  + " plates are named "
                  + plates.get(0).givenName()
                  + ", and their order decides which is "
                  + name
                  + ". Give its plate_id from the table plates.");
    }
    return name;
  }

  /** An option that was not given leaves the choice in a saved file as it is. */
  private Choices choose(Choices saved) {
    try {
      CurveOptions curves = saved.curves();
      Map<String, Double> allTops = new HashMap<>(curves.topCalibrators());
      allTops.putAll(tops);
      return saved
          .withStripPrefix(stripPrefix || saved.stripPrefix())
          .withThresholds(saved.thresholds().with(thresholds))
          .withCurves(
              curves
                  .withFit(
                      model == null ? curves.model() : model,
                      requireNonNullElse(weighting, curves.weighting()))
                  .withNominals(allTops, factor == null ? curves.dilutionFactor() : factor)
                  .withTopLevel(topLevel == null ? curves.topLevel() : topLevel));
    } catch (IllegalArgumentException e) {
      throw wrongCall(e.getMessage());
    }
  }
}
