package app.wellread.library;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Study;

/**
 * What leads from the study {@code before} to the one {@code after}.
 *
 * @param before the study's last step, or {@link Study#EMPTY} for its first
 */
public record Change(String title, Study before, StudyAnalysis after, Originals originals) {}
