package app.wellread.intake;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.read.files.Member;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReadAheadTest {
  private final Queue<String> read = new ConcurrentLinkedQueue<>();

  private static Member file(String name) {
    return Member.of(name, store -> Path.of(name));
  }

  private ReadAhead<String> over(List<Member> members) {
    return new ReadAhead<>(
        members,
        (member, store) -> {
          read.add(member.path());
          return member.bytes().open(store).toString();
        });
  }

  private static List<Member> numbered(int count) {
    return IntStream.range(0, count).mapToObj(number -> file("f" + number)).toList();
  }

  @Test
  void eachFileAfterTheFirstIsReadOnceAndHandedOutAtItsOwnPlace() {
    ReadAhead<String> ahead = over(numbered(11));
    assertThat(ahead.take(0)).isEmpty();
    for (int place = 1; place < 11; place++) {
      assertThat(ahead.take(place)).contains("f" + place);
      assertThat(ahead.take(place)).as("a second time").isEmpty();
    }
    assertThat(read).hasSize(10).doesNotHaveDuplicates();
  }

  @Test
  void onlyAFewFilesAreHeldAtATime() {
    over(numbered(100)).take(1);
    assertThat(read).containsExactlyInAnyOrder("f1", "f2", "f3", "f4");
  }

  @Test
  void aZipsMemberACopyAndAFailureAreLeftToTheCaller() {
    ReadAhead<String> ahead =
        over(
            List.of(
                file("first"),
                new Member("zipped", "all.zip", List.of(), store -> Path.of("zipped")),
                Member.of("copied", store -> store.copy(InputStream.nullInputStream())),
                Member.of(
                    "failing",
                    store -> {
                      throw new IOException("The disk is gone.");
                    }),
                file("last")));
    assertThat(IntStream.range(0, 5).mapToObj(ahead::take).flatMap(Optional::stream))
        .containsExactly("last");
    assertThat(read).doesNotContain("zipped");
  }
}
