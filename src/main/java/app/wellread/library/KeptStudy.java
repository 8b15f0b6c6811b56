package app.wellread.library;

import java.time.Instant;

/** A study of the library, as it stood after one of its steps. */
public record KeptStudy(
    String id,
    String name,
    int step,
    String title,
    String by,
    Instant at,
    int plates,
    String verdict,
    String headline) {}
