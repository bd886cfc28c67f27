package io.stackyard.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Audit;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.operation.floor.PaperConfirmations;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.testing.Application;
import io.stackyard.testing.Command;
import io.stackyard.testing.Databases;
import io.stackyard.testing.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class BackupTest {
  @Test
  void aBackupOfARunningServerRestoresIntoBothDatabasesAndVerifies(@TempDir Path folder) {
    Path file = folder.resolve("backup.zip");
    Run run;
    List<Entry> journal;
    try (Application app = Application.on(Home.of(Databases.folder(), null))) {
      Yard yard = new Yard(app);
      run = yard.release(yard.plan(Yard.MONDAY));
      app.get(PaperConfirmations.class).confirm(run, Sender.of("driver"), "A1", 2);
      journal = app.get(Journal.class).ofRun(run.id());
      assertThat(Command.run("backup", file, "--data", app.home().folder()).out())
          .contains("The backup is in");
      assertThat(Command.run("restore", file, "--data", app.home().folder(), "--overwrite").err())
          .contains("Stop it first");
    }
    for (Home home :
        List.of(
            Home.of(Databases.folder(), null),
            Home.of(Databases.folder(), Postgres.shared().newDatabase()))) {
      Object[] restore = {
        "restore", file, "--data", home.folder(), "--database", home.url(), "--overwrite=false"
      };
      assertThat(Command.run(restore).err()).isEmpty();
      assertThat(Command.run(restore).err()).contains("add --overwrite");
      restore[restore.length - 1] = "--overwrite";
      assertThat(Command.run(restore).out()).contains("before-restore");
      try (Application app = Application.on(home)) {
        assertThat(app.get(Journal.class).ofRun(run.id())).isEqualTo(journal);
        app.get(PaperConfirmations.class).confirmAll(run, Sender.of("driver"));
        Run next = app.run(app.get(Sites.class).of(run), "assign", "date", Yard.TUESDAY);
        assertThat(app.get(Audit.class).verify(run).problems()).isEmpty();
        assertThat(app.get(Audit.class).verify(next).problems()).isEmpty();
      }
    }
  }

  @Test
  void aFileThatIsNoBackupHarmsNothing(@TempDir Path folder) throws IOException {
    Path database = Files.writeString(Home.of(folder, null).file(), "precious");
    Command restore =
        Command.run(
            "restore",
            Files.writeString(folder.resolve("notes.zip"), "notes"),
            "--data",
            folder,
            "--overwrite");
    assertThat(restore.status()).isEqualTo(2);
    assertThat(restore.err()).contains("not a whole Stackyard backup");
    assertThat(database).hasContent("precious");
  }
}
