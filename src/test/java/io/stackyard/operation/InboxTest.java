package io.stackyard.operation;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Application;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class InboxTest {
  private final Application app = Application.shared();
  private final Yard yard = new Yard(app);
  private final Path inbox = app.get(SiteFolders.class).inbox(yard.site());

  @Test
  void aRefusedFileIsSetAsideWithItsProblems() throws IOException {
    Files.writeString(inbox.resolve("stock.csv"), Yard.STOCK + "A99,X,1,2026-01-05\n");
    app.get(Inbox.class).take(yard.site(), () -> false);
    assertThat(inbox).isEmptyDirectory();
    Path shelf = inbox.resolveSibling(yard.journal().get(0).detail().get("folder"));
    assertThat(shelf.resolve("stock.csv")).exists();
    assertThat(shelf.resolve("problems.txt")).content().contains("row 2", "A99");
    assertThat(yard.alerts()).contains(Alert.Kind.REFUSED_FILE);
    assertThat(yard.stock()).containsExactly("A10 OLD 3");
  }

  @Test
  void aFileThatKeepsGrowingIsLeft() throws IOException {
    Path growing = Files.writeString(inbox.resolve("stock.csv"), Yard.STOCK);
    assertThat(Arrivals.complete(inbox, Duration.ZERO, () -> grow(growing))).isEmpty();
    Files.writeString(inbox.resolve("storage.csv.part"), Yard.STORAGE);
    assertThat(Arrivals.complete(inbox, Duration.ZERO, () -> false)).containsExactly(growing);
  }

  private static boolean grow(Path file) {
    try {
      Files.writeString(file, "A", StandardOpenOption.APPEND);
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
