package app.wellread.intake;

import java.nio.file.Path;

/** A file of a study that can be read again: an upload, or an original in the library. */
public record StoredFile(Path path, FileUse use) {}
