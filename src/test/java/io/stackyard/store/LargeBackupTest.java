package io.stackyard.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import io.stackyard.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LargeBackupTest {
  private static final int HEAP_MEGABYTES = 80;
  private static final int FILES = 200;
  private static final int FILE_BYTES = 500_000;

  @Test
  void aDatabaseLargerThanTheHeapIsBackedUpAndRestored(@TempDir Path folder)
      throws IOException, SQLException {
    Home home = Home.of(folder.resolve("data"), null);
    Home restored = Home.of(folder.resolve("restored"), null);
    Path backup = folder.resolve("backup.zip");
    Migrations.apply(home);
    addRunFiles(home);

    inSmallHeap("backup", backup, home);
    inSmallHeap("restore", backup, restored);

    assertThat(Files.size(restored.file())).isGreaterThan((long) FILES * FILE_BYTES);
  }

  private static void addRunFiles(Home home) throws SQLException {
    try (HikariDataSource source = Connections.open(home);
        Connection connection = source.getConnection();
        Statement statement = connection.createStatement();
        PreparedStatement insert =
            connection.prepareStatement(
                "insert into run_file (run_id, name, content) values (1, ?, ?)")) {
      statement.execute(
          """
          insert into site (id, name, kind, settings, revisions, last_hash) values (1, 's', '', '', '', '');
          insert into run (id, site_id, planner, plan_date, options, auto_release, requested_by,
            requested_at, state, attempt, version, figures)
            values (1, 1, '', current_date, '', false, '', now(), 'DONE', 1, '', '')
          """);
      Random random = new Random(1);
      for (int file = 0; file < FILES; file++) {
        byte[] content = new byte[FILE_BYTES];
        random.nextBytes(content);
        insert.setString(1, "file " + file);
        insert.setBytes(2, content);
        insert.execute();
      }
    }
  }

  private static void inSmallHeap(String command, Path backup, Home home) throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + HEAP_MEGABYTES + "m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                command,
                backup.toString(),
                "--data",
                home.folder().toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).as(printed).isZero();
  }
}
