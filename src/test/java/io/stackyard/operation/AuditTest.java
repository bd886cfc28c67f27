package io.stackyard.operation;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.store.Database;
import io.stackyard.store.Run;
import io.stackyard.testing.Application;
import io.stackyard.testing.Databases;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AuditTest {
  private final Application app = Application.shared();
  private final Yard yard = new Yard(app);
  private final Audit audit = app.get(Audit.class);
  private final Run run = yard.release(yard.plan(Yard.MONDAY));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "update run set requested_by = 'another' where site_id = ?",
        "update entry set actor = 'another' where action = 'release' and site_id = ?",
        "update movement set quantity = 2 where site_id = ?",
        "update event set work_day = date '2000-01-01' where site_id = ?",
        "update event set carried = true where site_id = ?",
        "delete from event where site_id = ?",
        "update revision set depth = 1 where table_name = '@snapshot' and site_id = ?",
        "update revision set depth = 1 where table_name = 'storage' and site_id = ?",
        "delete from entry where action = 'settings' and site_id = ?",
        "delete from entry where action = 'deliver' and site_id = ?"
      })
  void anAlteredRowIsNoticed(String alteration) throws SQLException {
    assertThat(audit.verify(run).problems()).isEmpty();
    sql(alteration, run.siteId());
    assertThat(audit.verify(run).verified()).isFalse();
  }

  @Test
  void anAlteredPlanFailsBothItsHashAndItsCheck() throws SQLException {
    Run other = yard.plan(Yard.TUESDAY);
    sql(
        "update run_file set content = (select content from run_file where name = 'result' and run_id = ?) where name = 'result' and run_id = ?",
        other.id(),
        run.id());
    assertThat(audit.verify(run).problems())
        .satisfiesExactly(
            hash -> assertThat(hash).contains("altered"),
            check -> assertThat(check).contains("does not hold"));
  }

  @Test
  void aDayExportsAsOneZip() throws IOException {
    Path file = Databases.folder().resolve("day.zip");
    try (OutputStream out = Files.newOutputStream(file)) {
      audit.export(yard.site(), LocalDate.parse(Yard.MONDAY), out);
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      String folder = "run-" + run.id();
      assertThat(zip.stream().map(ZipEntry::getName))
          .contains(
              "journal.csv", "ledger.csv", folder + "/result.json", folder + "/input/stacks.csv");
    }
  }

  private void sql(String update, long... ids) throws SQLException {
    try (Connection connection = app.get(Database.class).source().getConnection();
        PreparedStatement statement = connection.prepareStatement(update)) {
      for (int i = 0; i < ids.length; i++) {
        statement.setLong(i + 1, ids[i]);
      }
      assertThat(statement.executeUpdate()).isPositive();
    }
  }
}
