package io.stackyard.operation;

import static io.stackyard.testing.Application.MANAGER;

import io.stackyard.coils.operation.CoilDays;
import io.stackyard.lanes.operation.LanePeriods;
import io.stackyard.rolls.catalog.RollColumn;
import io.stackyard.rolls.catalog.RollTables;
import io.stackyard.rolls.operation.Forklifts;
import io.stackyard.routes.operation.Dispatch;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.Row;
import io.stackyard.testing.Application;
import io.stackyard.testing.Samples;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A made-up site of each kind that takes bookings back, with what its people do in a day. */
enum UndoneSite {
  COILS("coils") {
    @Override
    Map<String, String> tables() {
      return Map.of(
          "slots",
          "warehouse,width_class,diameter_class,slots\nmill,2,2,3\nyard,2,2,9\n",
          "coils",
          IntStream.range(10, 19)
              .mapToObj(
                  n ->
                      "C%d,1,1,mill,2026-03-%02d,2026-03-%d,2026-03-%d,yard,,no\n"
                          .formatted(n, n - 8, n, n + 1))
              .collect(
                  Collectors.joining(
                      "",
                      "coil,width_class,diameter_class,warehouse,arrives,dispatch_from,dispatch_until,dispatch_warehouse,allowed,stays\n",
                      "")),
          "settings",
          "setting,value\nfirst_day,2026-03-02\nlast_day,2026-03-12\ndispatches_per_day,2\nrelocations_per_day,2\n");
    }

    @Override
    void book(Application app, Site site, Random random) {
      CoilDays days = app.get(CoilDays.class);
      days.book(site, MANAGER, days.openDay(site), null, List.of());
    }

    @Override
    Map<String, String> change(Application app, Site site, Random random) {
      return Map.of(
          "slots", tables().get("slots").replace(",9\n", "," + (9 + random.nextInt(9)) + "\n"));
    }
  },
  LANES("lanes") {
    @Override
    Map<String, String> tables() {
      return Map.of(
          "classes",
          "class,floor,lanes,depth,store_cost,retrieve_cost,levelled\nfront,1,1,4,1,1,no\nback,1,30,4,9,9,no\n",
          "products",
          "product,turnover\nA,1\n",
          "stock",
          "product,class,pallets\nA,front," + OPENING_STOCK + "\n",
          "flows",
          forecast(PERIODS));
    }

    @Override
    void book(Application app, Site site, Random random) {
      app.get(LanePeriods.class)
          .book(
              site,
              MANAGER,
              1,
              null,
              List.of(new LanePeriods.Delivery("A", 1 + random.nextInt(4))),
              null);
    }

    /** The nightly import, which knows nothing of what left early or late. */
    @Override
    Map<String, String> change(Application app, Site site, Random random) {
      return Map.of("flows", forecast(PERIODS + 1 - app.get(LanePeriods.class).nextNumber(site)));
    }
  },
  ROLLS("rolls-stock") {
    @Override
    void book(Application app, Site site, Random random) {
      Forklifts forklifts = app.get(Forklifts.class);
      List<Row> waiting = app.get(TableHistory.class).data(site).rows(RollTables.ARRIVALS);
      String roll = waiting.get(random.nextInt(waiting.size())).text(RollColumn.ROLL);
      forklifts.put(
          site,
          MANAGER,
          roll,
          forklifts.advise(site, roll).orElseThrow().suggestions().get(random.nextInt(2)).strip());
      if (random.nextBoolean()) {
        forklifts.ship(site, MANAGER, roll);
      }
    }
  },
  ROUTES("") {
    @Override
    void book(Application app, Site site, Random random) {
      Dispatch dispatch = app.get(Dispatch.class);
      String item = "N" + random.nextInt(1_000_000);
      dispatch.store(
          site,
          MANAGER,
          Map.of(
              "item",
              item,
              "dry",
              "true",
              "rests",
              "false",
              "inbound",
              "Hot mill",
              "outbound",
              "Sea quay",
              "type",
              "A-Runner",
              "colour",
              "Red"));
      if (random.nextBoolean()) {
        dispatch.pickUp(site, MANAGER, Map.of("item", item));
      }
    }
  };

  static final int PERIODS = 14;
  static final int OPENING_STOCK = 4;
  static final int DEMAND = 3;

  /** Empty where nothing is released. */
  final String planner;

  UndoneSite(String planner) {
    this.planner = planner;
  }

  /** Empty for the kind's sample. */
  Map<String, String> tables() {
    return Map.of();
  }

  abstract void book(Application app, Site site, Random random);

  /** The tables that someone sends between two bookings. */
  Map<String, String> change(Application app, Site site, Random random) {
    return Map.of(
        "settings",
        this == ROLLS
            ? "setting,value\nweight_empty," + (10 + random.nextInt(20))
            : "setting,value\nrest_days," + (1 + random.nextInt(5)));
  }

  Path sample() {
    return Samples.of(name().toLowerCase(Locale.ROOT));
  }

  private static String forecast(int periods) {
    return IntStream.rangeClosed(1, periods)
        .mapToObj(period -> period + ",A,3,0," + DEMAND + "\n")
        .collect(Collectors.joining("", "period,product,supply,extra,demand\n", ""));
  }
}
