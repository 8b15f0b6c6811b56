package app.wellread.library;

import app.wellread.analysis.common.Verdict;
import app.wellread.assay.Named;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;

/**
 * One step of a study's history, and how the study stood after it.
 *
 * @param version from 1. The first change after a sign-off starts the next, and a return to a
 *     signed state is that version again
 * @param signed whether the study stood as it was signed off
 */
public record KeptStep(
    int number,
    String title,
    String by,
    Instant at,
    int plates,
    Verdict.Level verdict,
    String headline,
    int version,
    boolean signed) {
  static final String COLUMNS =
      "number, title, made_by, made_at, plates, verdict, headline, version, signed";

  static KeptStep of(ResultSet row) throws SQLException {
    return new KeptStep(
        row.getInt("number"),
        row.getString("title"),
        row.getString("made_by"),
        Instant.parse(row.getString("made_at")),
        row.getInt("plates"),
        Named.byId(Verdict.Level.values(), row.getString("verdict"))
            .orElse(Verdict.Level.NOT_ASSESSED),
        row.getString("headline"),
        row.getInt("version"),
        row.getBoolean("signed"));
  }
}
