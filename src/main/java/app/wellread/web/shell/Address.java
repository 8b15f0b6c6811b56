package app.wellread.web.shell;

import app.wellread.assay.Named;
import app.wellread.web.session.Selection;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.TabName;
import com.vaadin.flow.router.QueryParameters;

/**
 * A place in the app, as the page's address holds it. It names nothing from a file, because
 * addresses end up in logs and in the browser's history.
 *
 * @param workspace empty on the start screen
 * @param plate its number in the {@link Selection}; 0 for the one that is shown
 */
record Address(String workspace, TabName tab, String subTab, int plate) {
  static Address of(Workspace workspace, TabName tab) {
    Selection selection = workspace.selection();
    if (!workspace.hasPlate()) {
      return new Address(
          workspace.removals().all().isEmpty() ? "" : workspace.id(), TabName.OVERVIEW, "", 0);
    }
    return new Address(
        workspace.id(),
        tab,
        selection.subTab(tab.id()),
        workspace.analysis().isJoined() ? selection.numberOf(workspace.plate().name()) : 0);
  }

  static Address of(QueryParameters query) {
    return new Address(
        query.getSingleParameter("open").orElse(""),
        query
            .getSingleParameter("tab")
            .flatMap(name -> Named.byId(TabName.values(), name))
            .orElse(TabName.OVERVIEW),
        query.getSingleParameter("part").filter(part -> part.matches("[a-z-]{1,40}")).orElse(""),
        query
            .getSingleParameter("plate")
            .filter(number -> number.matches("\\d{1,6}"))
            .map(Integer::parseInt)
            .orElse(0));
  }

  void applyTo(Selection selection) {
    selection.showSubTab(tab.id(), subTab);
    selection.showPlate(plate);
  }

  String query() {
    return workspace.isEmpty()
        ? ""
        : "?open="
            + workspace
            + "&tab="
            + tab.id()
            + (subTab.isEmpty() ? "" : "&part=" + subTab)
            + (plate == 0 ? "" : "&plate=" + plate);
  }
}
