package app.wellread.cli;

import static java.util.Objects.requireNonNullElse;

import app.wellread.assay.FinalOptions;
import app.wellread.assay.Plan;
import app.wellread.intake.Answers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options of a study's list. One that is not given leaves the choice in a saved file as it is.
 */
final class PlanOptions {
  @Option(
      names = "--plan",
      description =
          "The sample sheet is the list of all that the study is to run. It may be the only FILE.")
  private boolean isList;

  @Option(
      names = "--layout",
      paramLabel = "FILE",
      description =
          "A template or a report, whose calibrators, controls and replicates the planned plates"
              + " get. Default: the latest plate.")
  private @Nullable Path layout;

  @Option(
      names = "--dilution",
      paramLabel = "N",
      description = "A dilution of the waiting samples. It can be repeated.")
  private List<Double> dilutions = new ArrayList<>();

  @Option(
      names = "--together",
      paramLabel = "COLUMN",
      description = "The rows that have one value there share a plate.")
  private @Nullable String together;

  @Option(
      names = "--balance",
      paramLabel = "COLUMN",
      description = "Each plate gets about the same share of each value there.")
  private @Nullable String balance;

  Answers.Listing listing() {
    return isList ? Answers.Listing.ALWAYS : Answers.Listing.NEVER;
  }

  FinalOptions applyTo(FinalOptions options, Inputs inputs, Subcommand command) throws IOException {
    if (isList && options.samples() == null) {
      throw command.wrongCall("--plan needs a sample sheet. Give it as a FILE, or with --samples.");
    } else if (!isList && options.plan() == null) {
      if (layout != null || !dilutions.isEmpty() || together != null || balance != null) {
        throw command.wrongCall("--layout, --dilution, --together and --balance need --plan.");
      }
      return options;
    }
    Plan plan = requireNonNullElse(options.plan(), Plan.STANDARD);
    plan = layout == null ? plan : plan.withLayout(inputs.layout(layout), null);
    plan =
        together == null
            ? plan
            : plan.keepingTogether(
                FinalSheetOptions.heading("--together", together, options, command));
    plan =
        balance == null
            ? plan
            : plan.balancing(FinalSheetOptions.heading("--balance", balance, options, command));
    try {
      return options.withPlan(dilutions.isEmpty() ? plan : plan.at(dilutions));
    } catch (IllegalArgumentException e) {
      throw command.wrongCall("--dilution: " + e.getMessage());
    }
  }
}
