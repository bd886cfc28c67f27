package io.stackyard.store;

import static io.stackyard.testing.Application.MANAGER;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.jobs.Startup;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.testing.Application;
import io.stackyard.testing.Databases;
import io.stackyard.testing.Postgres;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * On PostgreSQL, a node that has lost power still holds the row of the site that it was changing.
 */
@Tag("slow")
class HeldSiteTest {
  private static final int MORE_DRIVERS_THAN_CONNECTIONS = 40;

  @Test
  @Timeout(180)
  void itsBookingsAreRefusedAndOtherSitesGoOn() throws SQLException {
    Home home = Home.of(Databases.folder(), Postgres.shared().newDatabase());
    try (Application app = Application.on(home);
        Connection lostNode = DriverManager.getConnection(home.url());
        Statement statement = lostNode.createStatement()) {
      Site held = new Yard(app).site();
      Site other = new Yard(app).site();
      lostNode.setAutoCommit(false);
      statement.execute("select * from site where id = " + held.id() + " for update");

      List<CompletableFuture<String>> answers =
          Stream.generate(
                  () ->
                      CompletableFuture.supplyAsync(
                          () -> ship(app, held), task -> new Thread(task).start()))
              .limit(MORE_DRIVERS_THAN_CONNECTIONS)
              .toList();

      assertThat(ship(app, other)).isEqualTo("booked");
      assertThat(app.get(Startup.class).trouble()).isEmpty();
      assertThat(answers)
          .allSatisfy(
              answer -> assertThat(answer.join()).contains("Another change holds this site"));
      lostNode.rollback();
      assertThat(ship(app, held)).isEqualTo("booked");
    }
  }

  private static String ship(Application app, Site site) {
    try {
      app.get(Bookings.class).ship(site, Sender.of(MANAGER), "OLD", 1, null);
      return "booked";
    } catch (RuntimeException e) {
      return Database.explain(e);
    }
  }
}
