package app.wellread.cli;

import static java.util.Objects.requireNonNullElse;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Choices;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Plate;
import app.wellread.assay.Report;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import app.wellread.assay.Threshold;
import app.wellread.read.Contents;
import app.wellread.read.PlateReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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
      description = "A plate that sets the controls' centre and spread.")
  private Set<String> reference = new HashSet<>();

  abstract List<Path> files();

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
    Inputs inputs = new Inputs(console(), report);
    if (template != null) {
      if (!(PlateReader.read(template, nameOf(template)) instanceof Contents.Layout layout)) {
        throw new IOException(
            nameOf(template)
                + ": This is a plate, not a well-assignment template. Give it without --template.");
      }
      inputs.opened(layout, template);
    }
    for (Path file : files()) {
      inputs.read(file);
    }
    if (inputs.templates().size() > 1) {
      throw wrongCall(
          "More than one template was given. Run the command once for each template's plates.");
    }
    Study study = inputs.study();
    if (study.plates().isEmpty()) {
      if (inputs.failures() > 0) {
        return Commands.UNREADABLE;
      } else if (!takesTemplateAlone()) {
        throw new IOException(
            inputs.templates().get(0).fileName()
                + ": This is a well-assignment template, which holds no readings. Give it with a"
                + " project or a report.");
      }
      study =
          Study.of(
              new Plate(
                  "template",
                  Source.export("", List.of(), List.of()),
                  null,
                  Report.NONE,
                  Choices.NONE));
    }
    study = withOptions(study, inputs.templates());
    warn(study);
    run(new StudyAnalysis(study, inputs.platesOffered() > 1));
    return inputs.failures() > 0 ? Commands.UNREADABLE : 0;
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

  private Study withOptions(Study study, List<Template> templates) {
    reference.stream()
        .filter(name -> study.plate(name).isEmpty())
        .findFirst()
        .ifPresent(
            name -> {
              throw wrongCall("--reference: no plate is named " + name + ".");
            });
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
    return new Study(study.plates(), reference.isEmpty() ? study.reference() : reference)
        .map(
            plate ->
                plate.with(
                    choose(
                        templates.isEmpty()
                            ? plate.choices()
                            : plate.choices().withTemplate(templates.get(0)))));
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
