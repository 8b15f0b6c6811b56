package app.wellread.assay;

/** Why a cell is not a plain number. */
public enum Flag implements Named {
  NONE,
  BELOW,
  ABOVE,
  INCALCULABLE,
  MASKED,
  MISSING,
  CONFLICT,
  UNREADABLE;

  @Override
  public String id() {
    return switch (this) {
      case NONE -> "";
      case BELOW -> "<";
      case ABOVE -> ">";
      default -> Named.super.id();
    };
  }

  public boolean isCensored() {
    return this == BELOW || this == ABOVE;
  }
}
