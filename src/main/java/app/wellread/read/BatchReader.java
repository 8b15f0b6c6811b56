package app.wellread.read;

import static java.util.Objects.requireNonNullElse;

import app.wellread.read.files.FileReader;
import app.wellread.read.files.Member;
import app.wellread.read.files.Members;
import app.wellread.read.files.ReadFile;
import app.wellread.read.files.ZipTally;
import app.wellread.read.report.FileContent;
import java.io.IOException;
import java.nio.file.Path;

/** Hands each file of a folder or a zip to a program's {@link Batch}. */
record BatchReader(Path given, Batch batch) {

  void read(String fileName) throws IOException {
    Members members = Members.of(given, fileName, null, batch::store);
    members.litter().forEach(batch::passedOver);
    ZipTally zips = new ZipTally();
    for (Member member : members.files()) {
      try {
        ReadFile read = FileReader.read(member, batch::store, null);
        zips.count(read);
        offer(read);
      } catch (Batch.Declined e) {
        if (member.zip().isEmpty()) {
          throw e;
        }
        batch.declined(member.zip() + ": " + member.name(), e);
      }
    }
    for (ReadFile zip : zips.withoutPlate()) {
      offer(zip);
    }
  }

  private void offer(ReadFile read) throws IOException {
    Path file = requireNonNullElse(read.file(), given);
    Contents contents;
    try {
      contents = contents(read.content());
    } catch (ReadException e) {
      if (read.member().isMissed(e)) {
        batch.failed(e, file);
      } else {
        batch.passedOver(read.member().name());
      }
      return;
    }
    batch.opened(contents, file);
  }

  /** Programs are given plates and templates alone. */
  static Contents contents(FileContent content) throws ReadException {
    if (content instanceof FileContent.Plates found) {
      return new Contents.Plates(found.study(), false);
    } else if (content instanceof FileContent.Saved saved) {
      return new Contents.Plates(saved.study(), true);
    } else if (content instanceof FileContent.PlatePlan plan) {
      return new Contents.Layout(plan.template());
    }
    throw content instanceof FileContent.Tables tables
        ? tables.notAPlate()
        : ((FileContent.Unreadable) content).cause();
  }
}
