package app.wellread.web.ui;

import app.wellread.assay.Dilutions;
import app.wellread.assay.Numbers;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A field for a typed number, with either decimal mark. It refuses one that could mean two things.
 */
public final class NumberBox extends TextField {
  private static final Pattern NUMBER =
      Pattern.compile("(\\d{1,15}([.,]\\d{1,15})?|[.,]\\d{1,15})");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

  private final UnaryOperator<String> digitsIn;

  public NumberBox(String label, @Nullable Double value) {
    this(label, value, String::strip);
  }

  /** It takes 1:50 and 50x as well as 50. */
  public static NumberBox ofDilution(String label, @Nullable Double factor) {
    return new NumberBox(label, factor, Dilutions::factorIn);
  }

  private NumberBox(String label, @Nullable Double value, UnaryOperator<String> digitsIn) {
    super(label);
    this.digitsIn = digitsIn;
    addThemeVariants(TextFieldVariant.LUMO_SMALL, TextFieldVariant.LUMO_ALIGN_RIGHT);
    setManualValidation(true);
    setNumber(value);
  }

  public void setNumber(@Nullable Double value) {
    setValue(value == null ? "" : Numbers.exact(value));
    setInvalid(false);
  }

  /** Empty, with the reason shown on the field, unless it holds a number that is allowed. */
  public Optional<Double> number(DoublePredicate allowed, String rule) {
    String text = digitsIn.apply(getValue());
    boolean unclear = THOUSANDS.matcher(text).matches();
    Optional<Double> number =
        Optional.of(text)
            .filter(typed -> NUMBER.matcher(typed).matches() && !unclear)
            .map(typed -> Double.valueOf(typed.replace(',', '.')))
            .filter(allowed::test);
    setErrorMessage(
        unclear
            ? "Type " + text.replace(",", "") + " or " + text.replace(',', '.') + "."
            : "Type a number " + rule + ".");
    setInvalid(number.isEmpty());
    return number;
  }
}
