package app.wellread.read.saved;

import app.wellread.assay.FinalOptions;
import app.wellread.assay.InputFile;
import app.wellread.assay.SampleSheet;
import app.wellread.read.saved.SavedFile.MayLack;
import org.jspecify.annotations.Nullable;

/** The choices for the final sheet, with the whole sample sheet. */
record SavedFinal(
    String below,
    String above,
    @MayLack @Nullable SampleSheet samples,
    @MayLack @Nullable SavedInput samplesFile) {
  static SavedFinal of(FinalOptions options) {
    InputFile file = options.samplesFile();
    return new SavedFinal(
        options.below().id(),
        options.above().id(),
        options.samples(),
        file == null ? null : SavedInput.of(file));
  }

  FinalOptions options() {
    return new FinalOptions(
        SavedFile.named(FinalOptions.Below.values(), below),
        SavedFile.named(FinalOptions.Above.values(), above),
        samples,
        samplesFile == null ? null : samplesFile.input());
  }
}
