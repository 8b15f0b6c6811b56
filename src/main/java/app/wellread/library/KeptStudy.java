package app.wellread.library;

import app.wellread.table.SignOff;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A study of the library, as it stood after one of its steps.
 *
 * @param owner has no subject if the study was kept without a sign-in, and then it is everybody's
 * @param binned when it was deleted; null unless it is in the bin
 */
public record KeptStudy(
    String id, String name, Person owner, boolean shared, @Nullable Instant binned, KeptStep step) {
  public static final String ID_FORM = "s[0-9a-f]{16}";
  public static final int LONGEST_NAME = 200;

  static KeptStudy of(ResultSet row) throws SQLException {
    String binned = row.getString("binned_at");
    return new KeptStudy(
        row.getString("id"),
        row.getString("name"),
        new Person(row.getString("owner"), row.getString("owner_name")),
        row.getBoolean("shared"),
        binned == null ? null : Instant.parse(binned),
        KeptStep.of(row));
  }

  public KeptStudy at(KeptStep other) {
    return new KeptStudy(id, name, owner, shared, binned, other);
  }

  /** How this state would be signed off today. */
  public SignOff signedBy(String signer) {
    return new SignOff(name, step.version(), signer, ZonedDateTime.now(ZoneId.systemDefault()));
  }

  public boolean isPrivate() {
    return !shared && !owner.subject().isEmpty();
  }

  /** Whether this person may share and delete it. */
  public boolean belongsTo(Person person) {
    return owner.subject().isEmpty()
        || person.subject().isEmpty()
        || owner.subject().equals(person.subject());
  }
}
