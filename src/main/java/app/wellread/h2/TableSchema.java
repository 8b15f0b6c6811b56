package app.wellread.h2;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A table's name and column names, taken from the text of its CREATE statement. */
public record TableSchema(int id, String schema, String name, List<String> columns) {
  private static final String NAME = "(\"(?:[^\"]++|\"\")*+\"|[^\\s\".(]++)";
  private static final Pattern CREATE =
      Pattern.compile("CREATE (?:CACHED|MEMORY) TABLE (?:IF NOT EXISTS )?" + NAME + "\\." + NAME);
  private static final Pattern COLUMN = Pattern.compile("\n {4}" + NAME);

  /** Empty for every other kind of statement: users, aliases, triggers, linked tables. */
  static Optional<TableSchema> parse(int id, String sql) {
    Matcher create = CREATE.matcher(sql);
    if (!create.lookingAt() || sql.contains("\n)\nNOT PERSISTENT")) {
      return Optional.empty();
    }
    List<String> columns =
        COLUMN.matcher(sql).results().map(found -> unquote(found.group(1))).toList();
    return Optional.of(
        new TableSchema(id, unquote(create.group(1)), unquote(create.group(2)), columns));
  }

  private static String unquote(String name) {
    return name.startsWith("\"")
        ? name.substring(1, name.length() - 1).replace("\"\"", "\"")
        : name;
  }

  boolean isInternal() {
    return schema.equals("INFORMATION_SCHEMA");
  }
}
