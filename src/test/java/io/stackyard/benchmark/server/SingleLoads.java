package io.stackyard.benchmark.server;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.benchmark.Usage;
import io.stackyard.store.Home;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/**
 * What a booking costs after a long history and beside long lists, and how large H2's file gets.
 */
record SingleLoads(Server server, Arguments arguments) {
  private static final int WARM_DAY = 10;
  private static final int TURNS = 3;

  /** For one load: the time that passed, and the time that the server computed. */
  private record Cost(double millis, double cpuMillis) {}

  /** Stops the server, in order to compact its file. */
  void reportHistory(PrintStream out) throws IOException {
    LoadedYard yard = new LoadedYard(server.admin(), "loads");
    int days = arguments.whole("loads") / LoadedYard.LOADS_A_DAY;
    Home home = Home.of(server.data(), null);
    MarkdownTable table =
        new MarkdownTable(out, "Thousand", "ms a load", "CPU ms a load", "H2 file, MB");
    List<Cost> costs = new ArrayList<>();
    for (int day = 1; day <= days; day++) {
      Cost cost = day(yard);
      costs.add(cost);
      if (day % WARM_DAY == 0 || day == days) {
        table.row(day, cost.millis(), cost.cpuMillis(), megabytes(home));
      }
    }
    int early = Math.min(WARM_DAY, (days + 1) / 2);
    double size = megabytes(home);
    server.stop();
    out.printf(
        "%nThe last thousand took %.2f times as long as thousand %d. The file has %.0f MB, and compacted %.0f MB.%n%n",
        costs.get(days - 1).millis() / costs.get(early - 1).millis(), early, size, compacted(home));
  }

  void reportLists(PrintStream out) {
    int rows = arguments.whole("rows");
    LoadedYard bare = new LoadedYard(server.admin(), "bare");
    LoadedYard listed = new LoadedYard(server.admin(), "listed");
    listed.addLists(rows);
    day(bare);
    List<Cost> without = new ArrayList<>();
    List<Cost> with = new ArrayList<>();
    for (int turn = 0; turn < TURNS; turn++) {
      with.add(day(listed));
      without.add(day(bare));
    }
    Cost base = median(without);
    Cost other = median(with);
    MarkdownTable table =
        new MarkdownTable(out, "Rows of lists", "ms a load", "CPU ms a load", "Ratio");
    table.row(0, base.millis(), base.cpuMillis(), 1.0);
    table.row(rows, other.millis(), other.cpuMillis(), other.millis() / base.millis());
    out.println();
  }

  private Cost day(LoadedYard yard) {
    Runnable drivers = yard.nextDay();
    double cpu = cpuSeconds();
    double millis = ServerSuite.millis(drivers);
    Cost cost =
        new Cost(
            millis / LoadedYard.LOADS_A_DAY, (cpuSeconds() - cpu) * 1000 / LoadedYard.LOADS_A_DAY);
    yard.assertDayIsDone();
    return cost;
  }

  private double cpuSeconds() {
    return Usage.of(server.process().toHandle()).cpuSeconds();
  }

  private static Cost median(List<Cost> costs) {
    return new Cost(
        ServerSuite.percentile(costs.stream().map(Cost::millis).toList(), 50),
        ServerSuite.percentile(costs.stream().map(Cost::cpuMillis).toList(), 50));
  }

  private static double megabytes(Home home) throws IOException {
    return Files.size(home.file()) / 1e6;
  }

  private static double compacted(Home home) throws IOException {
    try (Connection connection =
            DriverManager.getConnection("jdbc:h2:" + home.folder().resolve("stackyard"));
        Statement statement = connection.createStatement()) {
      statement.execute("shutdown compact");
    } catch (SQLException e) {
      throw new IOException(e);
    }
    return megabytes(home);
  }
}
