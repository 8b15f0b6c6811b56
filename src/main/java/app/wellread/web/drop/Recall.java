package app.wellread.web.drop;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleNames;
import app.wellread.library.LotHistory;
import app.wellread.library.Studies;
import app.wellread.web.session.Workspace;
import app.wellread.web.state.LotOffer;
import app.wellread.web.state.Notice;
import app.wellread.web.state.TabCommands;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells the user what the library knows of the plates that they have just dropped. */
record Recall(Workspace workspace, StudyAnalysis open, Studies studies) {
  private static final int MOST_NAMES = 3;

  void of(List<Plate> fresh) throws IOException {
    pointOutCopies(fresh);
    Map<String, List<Plate>> lots =
        fresh.stream()
            .filter(plate -> plate.lot().isPresent())
            .collect(
                groupingBy(
                    plate -> SampleNames.looseKey(plate.lot().orElseThrow()),
                    LinkedHashMap::new,
                    toList()));
    for (List<Plate> plates : lots.values()) {
      LotHistory.of(studies, open.study(), plates).ifPresent(history -> offer(history, plates));
    }
  }

  private void pointOutCopies(List<Plate> fresh) throws IOException {
    Map<String, Set<String>> byStudy = new LinkedHashMap<>();
    for (Plate plate : fresh) {
      studies.plates().holding(plate).stream()
          .filter(held -> !held.study().equals(workspace.key()))
          .forEach(
              held ->
                  byStudy
                      .computeIfAbsent("“" + held.studyName() + "”", name -> new LinkedHashSet<>())
                      .add(plate.name()));
    }
    byStudy.entrySet().stream()
        .collect(
            groupingBy(
                Map.Entry::getValue, LinkedHashMap::new, mapping(Map.Entry::getKey, toList())))
        .forEach(
            (plates, names) ->
                workspace.run(
                    TabCommands.say(
                        Notice.remark(
                            Words.list(plates, MOST_NAMES)
                                + (plates.size() == 1 ? " is" : " are")
                                + " already kept in "
                                + Words.list(names, MOST_NAMES)
                                + ". Edits are not shared between studies."))));
  }

  /**
   * Where all the kept plates are in this study, its own charts show them, and only an offer is
   * news.
   */
  private void offer(LotHistory history, List<Plate> plates) {
    LotOffer offer =
        new LotOffer(
            history.lot(),
            plates.stream().map(Plate::id).collect(toSet()),
            history.keptPlates(),
            history.summary(),
            history.hasControlOff(),
            history.advice());
    boolean hasControls =
        history.controls().values().stream().anyMatch(controls -> !controls.isEmpty());
    if ((history.elsewhere() && hasControls) || !offer.edits(open).isEmpty()) {
      workspace.run(TabCommands.offer(offer));
    }
  }
}
