package app.wellread.web.results;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.sheet.Condition;
import app.wellread.analysis.sheet.ConditionReader;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.analysis.sheet.SheetCell;
import app.wellread.assay.Analyte;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The samples that a set of cut-offs is for, as lists to choose from. Each choice that it offers is
 * a condition that can be read back.
 */
final class ConditionFields extends Div {
  /** A column with more values than this is offered only if they are numbers. */
  private static final int MOST_VALUES = 30;

  /**
   * Something that a condition can be about.
   *
   * @param values those that it can be, or not be
   * @param isNumeric whether it can be compared with a number
   */
  record Offer(Condition.Subject subject, String title, List<String> values, boolean isNumeric) {
    List<Condition.Operator> operators() {
      return Arrays.stream(Condition.Operator.values())
          .filter(operator -> operator.needsNumber() ? isNumeric : !values.isEmpty())
          .toList();
    }
  }

  private final List<Offer> offers;
  private final Runnable changed;
  private final List<TestFields> tests = new ArrayList<>();
  private final Select<Boolean> any;
  private final NativeButton more;

  ConditionFields(List<Offer> offers, Optional<Condition> known, Runnable changed) {
    this.offers = offers;
    this.changed = changed;
    any =
        Widgets.select(
            "Which must hold",
            List.of(false, true),
            one -> one ? "Any of these" : "All of these",
            known.map(Condition::any).orElse(false),
            chosen -> changed.run());
    more =
        Widgets.link(
            "Add a condition",
            () -> {
              addTest(null);
              changed.run();
            });
    setClassName("conditions");
    add(any, more);
    known.ifPresentOrElse(
        condition -> condition.tests().forEach(this::addTest), () -> addTest(null));
  }

  /** The sample sheet's columns, and the other analytes' categories and values. */
  static List<Offer> offers(StudyAnalysis study, Analyte own) {
    List<Offer> offers = new ArrayList<>();
    study
        .sampleSheet()
        .ifPresent(join -> join.columns().forEach(column -> offers.add(ofColumn(join, column))));
    FinalSheet sheet = study.finalSheet();
    for (Analyte other : sheet.analytes()) {
      if (!other.name().equals(own.name())) {
        offers.add(
            new Offer(
                sheet.rules().reader().category(other.name()),
                other.name() + " category",
                sheet.rules().categoriesOf(other.name()),
                false));
        boolean isHidden =
            study.sampleSheet().flatMap(join -> join.column(other.name())).isPresent();
        offers.add(
            new Offer(ConditionReader.amount(other.name()), other.heading(), List.of(), !isHidden));
      }
    }
    return offers.stream().filter(offer -> !offer.operators().isEmpty()).toList();
  }

  private static Offer ofColumn(SampleJoin join, int column) {
    Map<SheetCell, String> spellings = new HashMap<>();
    join.values(column).forEach(text -> spellings.putIfAbsent(SheetCell.of(text), text));
    List<SheetCell> meanings = join.meanings(column);
    return new Offer(
        ConditionReader.column(join.heading(column)),
        join.heading(column),
        meanings.size() > MOST_VALUES
            ? List.of()
            : meanings.stream().map(cell -> spellings.getOrDefault(cell, cell.key())).toList(),
        meanings.stream().anyMatch(cell -> cell.number() != null));
  }

  private void addTest(Condition.@Nullable Test known) {
    TestFields fields = new TestFields(known);
    addComponentAtIndex(tests.size(), fields);
    tests.add(fields);
    arrange();
  }

  private void arrange() {
    any.setVisible(tests.size() > 1);
    more.setVisible(tests.stream().allMatch(fields -> fields.subject.getValue().isPresent()));
  }

  /**
   * Empty where the cut-offs are for all other samples. It throws an {@link
   * IllegalArgumentException} that says what is missing.
   */
  Optional<Condition> condition() {
    List<Condition.Test> chosen = tests.stream().flatMap(fields -> fields.test().stream()).toList();
    return chosen.isEmpty()
        ? Optional.empty()
        : Optional.of(new Condition(chosen, any.getValue() && chosen.size() > 1));
  }

  /** One comparison. */
  private final class TestFields extends Div {
    private final Select<Optional<Offer>> subject;
    private final Select<Condition.Operator> operator =
        Widgets.select(
            "Comparison",
            List.of(Condition.Operator.IS),
            Condition.Operator::title,
            Condition.Operator.IS,
            chosen -> {});
    private final Select<String> value =
        Widgets.select("Value", List.of(""), text -> text, "", chosen -> {});
    private final TextField number = new TextField("Number");

    TestFields(Condition.@Nullable Test known) {
      // A sheet may ask for a value, or a column, that the lists would not offer.
      Offer own = known == null ? null : offerFor(known);
      List<Offer> all =
          Stream.concat(
                  Stream.ofNullable(own),
                  offers.stream()
                      .filter(offer -> own == null || !offer.subject().equals(own.subject())))
              .toList();
      subject =
          Widgets.optionalSelect(
              tests.isEmpty() ? "For" : "Condition " + (tests.size() + 1),
              tests.isEmpty() ? "All other samples" : "Nothing else",
              all,
              Offer::title,
              own,
              chosen -> {});
      offer(own);
      if (known != null) {
        operator.setValue(known.operator());
        (known.operator().needsNumber() ? number : value).setValue(known.value());
      }
      showOperand();
      subject.addValueChangeListener(
          change -> {
            offer(change.getValue().orElse(null));
            showOperand();
            arrange();
            changed.run();
          });
      operator.addValueChangeListener(
          change -> {
            showOperand();
            tell(change.isFromClient());
          });
      value.addValueChangeListener(change -> tell(change.isFromClient()));
      RuleFields.live(number, changed);
      setClassName("bands");
      add(subject, operator, value, number);
    }

    private void tell(boolean byTheUser) {
      if (byTheUser) {
        changed.run();
      }
    }

    private Offer offerFor(Condition.Test known) {
      Offer usual =
          offers.stream()
              .filter(offer -> offer.subject().equals(known.subject()))
              .findFirst()
              .orElse(new Offer(known.subject(), known.subject().written(), List.of(), false));
      return known.operator().needsNumber()
          ? new Offer(usual.subject(), usual.title(), usual.values(), true)
          : new Offer(
              usual.subject(),
              usual.title(),
              Stream.concat(usual.values().stream(), Stream.of(known.value())).distinct().toList(),
              usual.isNumeric());
    }

    private void offer(@Nullable Offer chosen) {
      operator.setVisible(chosen != null);
      if (chosen != null) {
        operator.setItems(chosen.operators());
        operator.setValue(chosen.operators().get(0));
        value.setItems(chosen.values());
        chosen.values().stream().findFirst().ifPresent(value::setValue);
      }
    }

    private void showOperand() {
      boolean compares = operator.isVisible() && operator.getValue() != null;
      number.setVisible(compares && operator.getValue().needsNumber());
      value.setVisible(compares && !operator.getValue().needsNumber());
    }

    Optional<Condition.Test> test() {
      return subject
          .getValue()
          .map(
              offer -> {
                if (number.isVisible() && SheetCell.of(number.getValue()).number() == null) {
                  throw new IllegalArgumentException(
                      "Type the number that " + offer.title() + " is compared with.");
                }
                return new Condition.Test(
                    offer.subject(),
                    operator.getValue(),
                    number.isVisible() ? number.getValue().strip() : value.getValue());
              });
    }
  }
}
