package app.wellread.read.files;

import app.wellread.read.report.FileContent;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that has been read.
 *
 * @param file where its bytes lay then; null if they could not be had
 */
public record ReadFile(Member member, @Nullable Path file, FileContent content) {}
