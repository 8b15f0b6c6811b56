package app.wellread.web.shell;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Named;
import app.wellread.assay.Plate;
import app.wellread.assay.PlateId;
import app.wellread.library.KeptStudy;
import app.wellread.web.session.Workspace;
import app.wellread.web.state.LibraryLink;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.TabName;
import com.vaadin.flow.router.QueryParameters;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A place in the app, as the page's address holds it. It names nothing from a file, because
 * addresses end up in logs and in the browser's history.
 *
 * @param workspace its key, which is the ID of its study if that is kept; empty on the start screen
 * @param plate its ID, or its place in the study from 1; empty for the one that is shown
 */
record Address(String workspace, TabName tab, String subTab, String plate) {
  static Address of(Screen screen, TabName tab) {
    String own = screen.workspace().id();
    if (!screen.hasStudy()) {
      return new Address(screen.state().closed().isEmpty() ? "" : own, TabName.OVERVIEW, "", "");
    }
    return new Address(
        screen.openStudy().kept().map(LibraryLink::studyId).orElse(own),
        tab,
        screen.selection().subTab(tab.id()),
        screen.analysis().isJoined() && tab.isOfPlate(true) ? screen.plate().id() : "");
  }

  static Address of(QueryParameters query) {
    String tab = query.getSingleParameter("tab").orElse("");
    String part =
        query.getSingleParameter("part").filter(id -> id.matches("[a-z-]{1,40}")).orElse("");
    FormerPlaces.Place place =
        FormerPlaces.of(tab, part)
            .orElseGet(
                () ->
                    new FormerPlaces.Place(
                        Named.byId(TabName.values(), tab).orElse(TabName.PLATES), part));
    return new Address(
        query
            .getSingleParameter("study")
            .filter(id -> id.matches(KeptStudy.ID_FORM))
            .or(() -> query.getSingleParameter("open"))
            .orElse(""),
        place.tab(),
        place.subTab(),
        query
            .getSingleParameter("plate")
            .filter(id -> id.matches("\\d{1,6}|" + PlateId.FORM))
            .orElse(""));
  }

  boolean isOfKeptStudy() {
    return workspace.matches(KeptStudy.ID_FORM);
  }

  void applyTo(Workspace open) {
    StudyAnalysis study = open.state().open().analysis();
    List<Plate> plates = study.study().plates();
    open.selection().showSubTab((study.isJoined() ? tab : tab.forOnePlate()).id(), subTab);
    IntStream.range(0, plates.size())
        .filter(
            i ->
                plate.startsWith("p")
                    ? plates.get(i).id().equals(plate)
                    : plate.equals(String.valueOf(i + 1)))
        .findFirst()
        .ifPresent(i -> open.selection().showPlate(plates.get(i).name()));
  }

  String query() {
    return workspace.isEmpty()
        ? ""
        : (isOfKeptStudy() ? "?study=" : "?open=")
            + workspace
            + "&tab="
            + tab.id()
            + (subTab.isEmpty() ? "" : "&part=" + subTab)
            + (plate.isEmpty() ? "" : "&plate=" + plate);
  }
}
