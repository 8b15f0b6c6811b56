package app.wellread.web.library;

import static java.util.Objects.requireNonNull;

import app.wellread.assay.Numbers;
import app.wellread.library.KeptStep;
import app.wellread.library.KeptStudy;
import app.wellread.library.Library;
import app.wellread.library.PlateIndex;
import app.wellread.library.Studies;
import app.wellread.web.session.Visitor;
import app.wellread.web.ui.FileNames;
import app.wellread.web.ui.KeepWords;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SmallTable;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The kept studies on the start screen, with a search and the bin. */
public final class StudyList {
  private static final int FIRST_ROWS = 25;
  private static final int MOST_FINDS = 3;

  private final Screen screen;
  private final Studies studies;
  private final Div rows = new Div();

  private StudyList(Screen screen, Studies studies) {
    this.screen = screen;
    this.studies = studies;
  }

  /** Empty without a library, or while it holds nothing that this user may see. */
  public static Optional<Component> of(Screen screen) {
    try {
      Studies studies = screen.visitor().studies().orElse(null);
      return studies == null ? Optional.empty() : new StudyList(screen, studies).card();
    } catch (IOException e) {
      return Optional.of(Widgets.message("error", String.valueOf(e.getMessage())));
    }
  }

  /** What becomes of a visitor's files on this server. */
  public static String privacy(Visitor visitor) {
    if (KeepWords.of(visitor) == KeepWords.DESKTOP) {
      return "Nothing leaves this PC. Wellread keeps a copy of a study only if you choose Save.";
    } else if (visitor.studies().isEmpty()) {
      return "Files stay on this server, where only you can reach them. They are deleted soon after"
          + " you close them, or when your session ends.";
    }
    return "Only you can reach what you drop, and it is deleted soon after you close it, unless you"
        + " choose “Keep on this server”. "
        + (visitor.person().subject().isEmpty()
            ? KeepDialog.EVERYONE
            : "A kept study is private until you share it.");
  }

  private Optional<Component> card() throws IOException {
    List<KeptStudy> binned = studies.inBin();
    if (studies.list().isEmpty() && binned.isEmpty()) {
      return Optional.empty();
    }
    TextField search =
        Widgets.search("Find a study, plate, lot or sample", "", typed -> show(typed, FIRST_ROWS));
    search.setPrefixComponent(VaadinIcon.SEARCH.create());

    search.setMaxLength(KeptStudy.LONGEST_NAME);

    search.setValueChangeTimeout(200);

    show("", FIRST_ROWS);
    Div card = Widgets.card(KeepWords.of(screen.visitor()).listTitle(), search);
    card.addClassName("kept-studies");
    card.add(rows);
    if (!binned.isEmpty()) {
      card.add(Widgets.folded("Bin (" + binned.size() + ")", () -> bin(binned)));
    }
    return Optional.of(card);
  }

  private void show(String text, int most) {
    List<PlateIndex.Hit> hits;
    try {
      hits =
          text.isBlank()
              ? studies.list().stream().map(study -> new PlateIndex.Hit(study, List.of())).toList()
              : studies.plates().search(text);
    } catch (IOException e) {
      Widgets.replace(rows, Widgets.message("error", String.valueOf(e.getMessage())));
      return;
    }
    SmallTable table =
        new SmallTable("Study", text.isBlank() ? "Where it stands" : "Found", "Changed");
    hits.stream().limit(most).forEach(hit -> addRow(table, hit));
    Widgets.replace(
        rows,
        hits.isEmpty()
            ? Widgets.hint(
                text.isBlank()
                    ? "No study is kept."
                    : "No study, plate, lot or sample has that in its name.")
            : table);
    if (hits.size() > most) {
      rows.add(Widgets.link("Show all " + hits.size(), () -> show(text, Integer.MAX_VALUE)));
    }
  }

  private void addRow(SmallTable table, PlateIndex.Hit hit) {
    KeptStudy study = hit.study();
    KeptStep last = study.step();
    Div name =
        Widgets.div(
            "actions",
            Widgets.linkOnce(
                study.name(),
                () -> screen.openKept(study.id(), () -> screen.open(TabName.PLATES))));
    if (last.signed()) {
      name.add(Widgets.span("badge limit", "Signed off"));
    }
    if (study.isPrivate()) {
      name.add(Widgets.span("badge note", "Private"));
    }
    table.row(
        name,
        hit.finds().isEmpty() ? last.headline() : finds(hit),
        Widgets.div(
            "fact", new Span(LibraryRequests.time(last.at())), Widgets.span("hint", last.by())));
  }

  private Div finds(PlateIndex.Hit hit) {
    Div finds = Widgets.div("remedies");
    for (PlateIndex.Find find : hit.finds().stream().limit(MOST_FINDS).toList()) {
      String text =
          find.sample().isEmpty()
              ? find.plate() + (find.lot().isEmpty() ? "" : ", lot " + find.lot())
              : find.sample() + " on " + find.plate();
      finds.add(Widgets.linkOnce(text, () -> screen.openKept(hit.study().id(), () -> goTo(find))));
    }
    if (hit.finds().size() > MOST_FINDS) {
      finds.add(
          Widgets.span(
              "hint", "and on " + Numbers.count(hit.finds().size() - MOST_FINDS, "more plate")));
    }
    return finds;
  }

  private void goTo(PlateIndex.Find find) {
    if (!screen.analysis().sampleNames().contains(find.sample())) {
      screen.openPlate(find.plate());
      return;
    }

    screen.selection().table(FileNames.ofFinalResults(screen.analysis())).search = find.sample();
    screen.open(TabName.STUDY_RESULTS, "By sample");
  }

  private Component bin(List<KeptStudy> binned) {
    LibraryRequests requests = new LibraryRequests(screen);
    SmallTable table = new SmallTable("Study", "Goes for good on", "", "");
    for (KeptStudy study : binned) {
      table.row(
          study.name(),
          LibraryRequests.time(requireNonNull(study.binned()).plus(Library.TIME_IN_BIN)),
          requests.link("Bring back", "Saving…", library -> library.restore(study.id())),
          Widgets.link("Delete for good…", () -> erase(study)));
    }
    return table;
  }

  private void erase(KeptStudy study) {
    Dialog dialog = Widgets.dialog("Delete it for good?", "Cancel");
    dialog.add(
        new Paragraph(
            "“"
                + study.name()
                + "” goes with its history, its signed versions and the files that no other study"
                + " holds. This cannot be undone."));
    dialog
        .getFooter()
        .add(
            Widgets.primary(
                "Delete for good",
                () ->
                    new LibraryRequests(screen)
                        .run("Deleting…", library -> library.erase(study.id()), dialog::close)));
    dialog.setWidth("34rem");
    dialog.open();
  }
}
