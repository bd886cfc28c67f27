package io.stackyard.benchmark.floor;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.benchmark.Suite;
import io.stackyard.store.Database;
import io.stackyard.store.Home;
import io.stackyard.testing.Application;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What a repair adds to a booking, what a disturbed shift costs in room, and what a site's size
 * costs.
 */
public final class FloorSuite implements Suite {
  @Override
  public Map<String, String> options() {
    return Map.of(
        "seed",
        "1",
        "time-limit",
        "10",
        "one-in",
        "20",
        "shifts",
        "10",
        "warm-up",
        "3",
        "loads",
        "800");
  }

  @Override
  public void run(Arguments arguments, PrintStream out) throws IOException {
    List<Path> cases =
        arguments.cases().isEmpty()
            ? List.of(Path.of(System.getProperty("stackyard.root", "."), "samples", "tissue"))
            : arguments.cases();
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Case",
            "Loads",
            "With a repair",
            "Booking, ms",
            "With a repair, ms",
            "Times",
            "Room used",
            "With hindsight",
            "Room lost");
    try (Application app = Application.on(Home.of(arguments.scratch(), null))) {
      // A mill's server has run for days. These shifts warm the compiler, with many repairs.
      for (int shift = 0; shift < arguments.whole("warm-up"); shift++) {
        new DisturbedShift(app, cases.get(0), arguments, -1 - shift, 1).play();
      }
      for (Path tables : cases) {
        List<DisturbedShift.Result> shifts = new ArrayList<>();
        for (int shift = 0; shift < arguments.whole("shifts"); shift++) {
          long seed = arguments.whole("seed") + shift;
          shifts.add(
              new DisturbedShift(app, tables, arguments, seed, arguments.whole("one-in")).play());
        }
        row(table, tables, shifts);
      }
      out.printf("%nA repair stores %.0f bytes on average.%n%n", bytesOfARepair(app));
      new TenWarehouses(app, arguments).report(out);
    }
  }

  /** The text and the files of its run, its entries and their events. */
  private static double bytesOfARepair(Application app) throws IOException {
    String entries = "entry e where e.run_id = r.id and e.action in ('run', 'repair', 'deliver')";
    String query =
        "select avg(octet_length(r.options || r.figures)"
            + " + (select sum(octet_length(content)) from run_file f where f.run_id = r.id)"
            + " + (select sum(octet_length(e.actor || e.action || e.detail || e.hash)) from "
            + entries
            + ")"
            + " + (select sum(octet_length(v.content)) from event v, "
            + entries
            + " and v.site_id = e.site_id and v.entry_id = e.id))"
            + " from run r join plan p on p.id = r.plan_id where p.origin_id <> r.id";
    try (Connection connection = app.get(Database.class).source().getConnection();
        Statement statement = connection.createStatement();
        ResultSet mean = statement.executeQuery(query)) {
      mean.next();
      return mean.getDouble(1);
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }

  private static void row(MarkdownTable table, Path tables, List<DisturbedShift.Result> shifts) {
    List<Double> plain = shifts.stream().flatMap(shift -> shift.plain().stream()).toList();
    List<Double> repaired = shifts.stream().flatMap(shift -> shift.repaired().stream()).toList();
    double used = shifts.stream().mapToLong(DisturbedShift.Result::used).average().orElse(0);
    double hindsight =
        shifts.stream().mapToLong(DisturbedShift.Result::usedWithHindsight).average().orElse(0);
    table.row(
        tables.getFileName(),
        plain.size() + repaired.size(),
        repaired.size(),
        MarkdownTable.fixed(median(plain), 1),
        MarkdownTable.fixed(median(repaired), 1),
        MarkdownTable.fixed(median(repaired) / median(plain), 1),
        MarkdownTable.fixed(used, 0),
        MarkdownTable.fixed(hindsight, 0),
        MarkdownTable.fixed(used - hindsight, 0));
  }

  static double median(List<Double> values) {
    return values.stream().sorted().skip(values.size() / 2).findFirst().orElse(Double.NaN);
  }
}
