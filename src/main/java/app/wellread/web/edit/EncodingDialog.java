package app.wellread.web.edit;

import app.wellread.analysis.common.Words;
import app.wellread.assay.InputFile;
import app.wellread.read.text.CodePage;
import app.wellread.web.drop.Intake;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import java.nio.charset.Charset;

/** Lets the user name the encoding of files that do not say what theirs is. */
public final class EncodingDialog {
  private EncodingDialog() {}

  public static void open(Screen screen) {
    RadioButtonGroup<CodePage> pages =
        new RadioButtonGroup<>("The computer that saved them was set to", CodePage.values());
    pages.setItemLabelGenerator(CodePage::title);
    pages.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
    pages.setValue(CodePage.WESTERN);
    Dialog dialog = Widgets.dialog("Choose the encoding", "Cancel");
    dialog.add(
        Widgets.hint(
            "Nothing in "
                + Words.list(
                    screen.openStudy().guessedFiles().stream()
                        .map(InputFile::name)
                        .distinct()
                        .toList(),
                    4)
                + " says which alphabet its bytes stand for. If names look wrong, choose it here."
                + " You can choose again under Tables, Report history."),
        pages);
    dialog.setWidth("32rem");
    Widgets.confirm(
        dialog,
        "Read again",
        () -> {
          Charset chosen = pages.getValue().charset();
          Intake intake = new Intake(screen.workspace());
          screen.inBackground(
              "Reading the files again…", () -> intake.readAgain(chosen), dialog::close);
        });
    dialog.open();
  }
}
