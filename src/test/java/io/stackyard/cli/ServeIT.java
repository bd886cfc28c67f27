package io.stackyard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.store.Home;
import io.stackyard.testing.Databases;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

/** A server that cannot start says why in one line. */
class ServeIT {
  @Test
  void aPortInUse() {
    assertOneLine(Server.shared().onSamePort(Databases.folder()), "is in use", "--port");
  }

  @Test
  @DisabledIfSystemProperty(named = "stackyard.test.postgres", matches = "true")
  void aSecondServerOnTheSameFolder() {
    assertOneLine(Server.of("serve", Server.shared().data()), "Another Stackyard", "--data");
    Server.shared().admin().get("/api/sites").expect(200);
  }

  @Test
  void aFolderThatCannotBeWritten() throws IOException {
    Path file = Files.createFile(Databases.folder().resolve("file"));
    assertOneLine(Server.of("serve", file.resolve("data")), "cannot be written", file.toString());
  }

  @Test
  void aDatabaseThatCannotBeWritten() throws IOException {
    Path data = Databases.folder();
    Files.createDirectory(Home.of(data, null).file());
    assertOneLine(Server.of("serve", data), "The database in", "cannot be");
  }

  private static void assertOneLine(Server server, String... words) {
    assertThat(server.refusal().lines().filter(line -> !line.startsWith("Picked up")))
        .singleElement()
        .asString()
        .contains(words);
  }
}
