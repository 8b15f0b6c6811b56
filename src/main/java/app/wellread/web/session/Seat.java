package app.wellread.web.session;

import app.wellread.library.Person;
import app.wellread.web.resources.EditLock;
import app.wellread.web.resources.PlateQuota;
import app.wellread.web.state.LibraryCommands;
import app.wellread.web.state.LibraryLink;

/**
 * A workspace as the things that all visitors share see it: the quota of plates, and a kept study's
 * edit lock.
 */
record Seat(Workspace workspace) implements PlateQuota.Holder, EditLock.User {
  @Override
  public Object session() {
    return workspace.visitor();
  }

  @Override
  public void freeSpare() {
    workspace.freeSpare();
  }

  @Override
  public Person person() {
    return workspace.visitor().person();
  }

  @Override
  public boolean isAway() {
    return workspace.isAway();
  }

  @Override
  public void withdraw(String studyId, String why) {
    workspace.run(LibraryCommands.withdraw(studyId, why));
  }

  /** What the others are doing with the study now. */
  LibraryLink.News news(LibraryLink link) {
    EditLock lock = workspace.visitor().shared(link.studyId()).editLock();
    return new LibraryLink.News(
        lock.otherEditor(this).map(other -> Person.called(other.person().name())).orElse(null),
        lock.lastStep() > link.stored().presentStep());
  }
}
