package app.wellread.web.drop;

import static java.util.Objects.requireNonNull;

import app.wellread.assay.InputFile;
import app.wellread.assay.Limits;
import app.wellread.read.ReadException;
import app.wellread.read.files.Digest;
import app.wellread.read.files.Folder;
import app.wellread.read.files.Member;
import app.wellread.read.files.Members;
import app.wellread.web.resources.Refusal;
import app.wellread.web.session.Visitor;
import app.wellread.web.session.Workspace;
import app.wellread.web.state.Drop;
import app.wellread.web.state.DropCommands;
import app.wellread.web.state.Upload;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Stores the files of a drop as they arrive, and adds them to the tab's inbox. It reads none of
 * them. A file that cannot be taken goes there too, and {@link Intake} then says why.
 */
public final class Uploads {
  private final Workspace workspace;
  private final Visitor visitor;
  private final int round;

  /** For one request. If the study is closed meanwhile, the request adds nothing. */
  public Uploads(Workspace workspace) {
    this.workspace = workspace;
    visitor = workspace.visitor();
    round = workspace.state().inbox().round();
  }

  /** The places, from 0, of those files of a folder that are worth sending. */
  public List<Integer> wantedOf(String folder, List<String> paths, boolean listedWhole) {
    try {
      if (!listedWhole) {
        throw Folder.tooLarge(Limits.FOLDER_FILES + " files");
      }
      Members.checkFolder(paths);
    } catch (ReadException e) {
      failed(folder, e.getMessage());
      return List.of();
    }
    add(
        new Drop(
            List.of(),
            paths.stream()
                .filter(Members::isLitter)
                .map(path -> new InputFile(path, "").name())
                .toList()));
    return IntStream.range(0, paths.size())
        .filter(i -> !Members.isLitter(paths.get(i)))
        .boxed()
        .toList();
  }

  /** Whether a file of this size can be sent. */
  public boolean hasRoom(String path, long size) {
    try {
      visitor.checkRoom(size);
      return true;
    } catch (Refusal e) {
      failed(path, String.valueOf(e.getMessage()));
      return false;
    }
  }

  /** Notes a file or a folder that did not arrive. */
  public void failed(String path, String why) {
    ReadException cause = notTaken(why).in(path);
    add(new Drop(List.of(Upload.failed(Member.unreadable(path, cause), cause)), List.of()));
  }

  private static ReadException notTaken(String why) {
    return new ReadException(ReadException.Kind.INACCESSIBLE, "the upload", why);
  }

  /**
   * {@code path} is the file's name behind its folders. It throws only if the upload itself broke
   * off.
   */
  public void receive(String path, InputStream bytes) throws IOException {
    Set<Path> loose = new HashSet<>();
    Member.Store store =
        in -> {
          Path file = visitor.store(in);
          loose.add(file);
          return file;
        };
    try {
      Path file = store.copy(bytes);
      Drop drop =
          Members.isZip(file)
              ? visitor.resources().inTurn(() -> unpack(file, path, store))
              : unpack(file, path, store);
      if (add(drop)) {
        drop.files().forEach(upload -> loose.remove(upload.file()));
      }
    } catch (Refusal e) {
      failed(path, String.valueOf(e.getMessage()));
    } finally {
      loose.forEach(visitor::discard);
    }
  }

  private static Drop unpack(Path file, String path, Member.Store store) throws IOException {
    Members members = Members.of(file, path, null, store);
    List<Upload> uploads = new ArrayList<>();
    for (Member member : members.files()) {
      try {
        Path own = member.bytes().open(store);
        uploads.add(Upload.of(member, own, Digest.of(own)));
      } catch (ReadException e) {
        uploads.add(Upload.failed(member, e));
      } catch (Refusal e) {
        uploads.add(
            Upload.failed(member, notTaken(String.valueOf(e.getMessage())).in(member.name())));
      }
    }
    return new Drop(uploads, members.litter());
  }

  private boolean add(Drop files) {
    return workspace.run(DropCommands.receive(round, files)).isApplied();
  }

  /** Adds the files of an example, which come from the jar. */
  void receive(Example example) throws IOException {
    for (String name : example.files()) {
      try (InputStream in = requireNonNull(Uploads.class.getResourceAsStream("/example/" + name))) {
        receive(name, in);
      }
    }
  }
}
