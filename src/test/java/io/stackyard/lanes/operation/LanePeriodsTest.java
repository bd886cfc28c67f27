package io.stackyard.lanes.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.catalog.Json;
import io.stackyard.lanes.catalog.WeekReader;
import io.stackyard.lanes.check.LanePlan;
import io.stackyard.lanes.model.PalletMove;
import io.stackyard.lanes.model.Week;
import io.stackyard.operation.Alert;
import io.stackyard.operation.Alerts;
import io.stackyard.operation.Audit;
import io.stackyard.operation.Releases;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.Standing;
import io.stackyard.store.TableHistory;
import io.stackyard.testing.Application;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanePeriodsTest {
  private static final String USER = Application.MANAGER;
  private static final Path SAMPLE = Path.of("samples", "cannery");
  private static final String FLOWS = "period,product,supply,extra,demand\n";

  private final Application app = Application.shared();
  private final LanePeriods periods = app.get(LanePeriods.class);
  private final LanePlans plans = app.get(LanePlans.class);
  @TempDir Path folder;
  private Site site;

  @Test
  void threeWeeksWithDrawnSuppliesKeepTheBooksAndEveryPlanHolds() throws IOException {
    site = app.site(SAMPLE);
    Random random = new Random(21);
    Map<String, Integer> expected = held(week().stock());
    List<Week.Flow> flows = week().flows();
    for (int weeks = 0; weeks < 3; weeks++) {
      take("flows", nextWeek(flows, new HashMap<>(expected)));
      week().flows().forEach(flow -> expected.merge(flow.product(), -flow.demand(), Integer::sum));
      release();
      for (int left = week().periods(); left > 0; left--) {
        if (left == 3) {
          release();
        }
        List<LanePeriods.Delivery> supply =
            week().flows().stream()
                .filter(flow -> flow.period() == 1)
                .map(
                    flow ->
                        new LanePeriods.Delivery(
                            flow.product(), flow.supply() + random.nextInt(flow.extra() + 1)))
                .toList();
        supply.forEach(came -> expected.merge(came.product(), came.pallets(), Integer::sum));
        Run run = plans.inForce(app.now(site)).orElseThrow();
        assertThat(app.get(Audit.class).verify(run).problems()).isEmpty();

        Entry booked = periods.book(site, USER, 1, run, supply, null).orElseThrow();

        assertThat(booked.noted(LaneDetail.DIVERTED))
            .as("a robust plan holds as written")
            .isEqualTo("0");
        assertThat(week().periods()).isEqualTo(left - 1);
      }
      expected.values().removeIf(pallets -> pallets == 0);
      assertThat(held(week().stock())).isEqualTo(expected);
      assertThat(plans.inForce(app.now(site))).isEmpty();
    }
  }

  /** The sample's demand, with supply that makes up for what the stock has gained or lost. */
  private static String nextWeek(List<Week.Flow> flows, Map<String, Integer> stock) {
    StringBuilder csv = new StringBuilder(FLOWS);
    for (Week.Flow flow :
        flows.stream().sorted(Comparator.comparingInt(Week.Flow::period)).toList()) {
      int held = stock.getOrDefault(flow.product(), 0);
      int supply =
          Math.max(
              flow.demand() - held, held > 2 * flow.demand() ? flow.supply() / 2 : flow.supply());
      stock.put(flow.product(), held + supply - flow.demand());
      csv.append(
          "%s,%s,%s,%s,%s\n"
              .formatted(flow.period(), flow.product(), supply, flow.extra(), flow.demand()));
    }
    return csv.toString();
  }

  @Test
  void withoutExtrasThePlansOwnOrdersLeadToItsClosingStock() {
    site = app.site(SAMPLE);
    LanePlan plan = plans.plan(release());

    book();
    assertThat(plans.plan(plans.inForce(app.now(site)).orElseThrow()).orders())
        .isEqualTo(plan.orders().afterFirstPeriod());
    while (week().periods() > 0) {
      book();
    }

    assertThat(week().stock()).isNotEmpty().isEqualTo(plan.closingStock());
    assertThat(Json.write(plan))
        .containsPattern("closingStock.:\\[\\{.product.:[^}]*,.class.:[^}]*,.pallets.:");
  }

  @Test
  void aReferenceCountsOnceAndMistakesChangeNothing() throws IOException {
    tinySite();
    assertThatThrownBy(this::book).hasMessageContaining("No plan is in force");
    Run seen = release();
    Week before = week();
    assertThatThrownBy(() -> periods.book(site, USER, 2, null, List.of(), null))
        .hasMessageContaining("next period to book is 1");
    assertThatThrownBy(() -> book(new LanePeriods.Delivery("C", 1)))
        .hasMessageContaining("no product");
    assertThatThrownBy(() -> book(new LanePeriods.Delivery("A", -1)))
        .hasMessageContaining("from 0 to");
    assertThatThrownBy(() -> book(new LanePeriods.Delivery("A", 9)))
        .hasMessageContaining("find no lane: 1 × A");
    assertThat(week()).isEqualTo(before);

    assertThat(periods.book(site, USER, 1, seen, List.of(), "monday")).isPresent();
    assertThat(periods.book(site, USER, 1, seen, List.of(), "monday")).isEmpty();
    assertThatThrownBy(() -> periods.book(site, USER, 1, seen, List.of(), "other"))
        .hasMessageContaining("Open the page again");
    assertThat(week().periods()).isEqualTo(2);
  }

  @Test
  void demandThatAShortSupplyCannotMeetWaitsForTheNext() throws IOException {
    tinySite();
    release();

    Entry booked = book(new LanePeriods.Delivery("a", 0), new LanePeriods.Delivery("B", 1));

    assertThat(booked.noted(LaneDetail.POSTPONED)).isEqualTo("1");
    assertThat(week().flows()).extracting(Week.Flow::demand).containsExactly(1, 1);
    assertThat(held(week().stock())).isEqualTo(Map.of("B", 1));
    assertThat(plans.inForce(app.now(site))).isPresent();
  }

  @Test
  void aSupplyThatLeavesNoRoomForLaterOnesIsBookedAndEndsThePlan() throws IOException {
    tinySite();
    Run run = release();

    book(new LanePeriods.Delivery("A", 8));

    assertThat(held(week().stock())).isEqualTo(Map.of("A", 7));
    assertThat(app.get(Releases.class).standing(run)).isEqualTo(Standing.WITHDRAWN);
    assertThat(alerts()).containsExactly(Alert.Kind.BROKEN_PLAN);
  }

  @Test
  void aCountRepairsThePlanAndNewFlowsWaitForAManager() throws IOException {
    tinySite();
    Run run = release();

    take("stock", "product,class,pallets\nB,front,2\n");
    Run repair = plans.inForce(app.now(site)).orElseThrow();
    assertThat(app.get(Releases.class).stamp(repair)).isEqualTo(run.id());
    assertThat(plans.plan(repair).store()).extracting(PalletMove::laneClass).containsOnly("back");
    assertThat(alerts()).isEmpty();

    take("flows", FLOWS + "1,A,1,0,1\n");
    assertThat(alerts()).containsExactly(Alert.Kind.BROKEN_PLAN);
    assertThatThrownBy(this::book).hasMessageContaining("plan again");
    release();
    assertThat(alerts()).isEmpty();
  }

  private void tinySite() throws IOException {
    Files.writeString(
        folder.resolve("classes.csv"),
        "class,floor,lanes,depth,store_cost,retrieve_cost,levelled\nfront,1,1,2,1,1,no\nback,1,3,2,5,5,no\n");
    Files.writeString(folder.resolve("products.csv"), "product,turnover\nA,1\nB,0\n");
    Files.writeString(folder.resolve("stock.csv"), "product,class,pallets\n");
    Files.writeString(folder.resolve("flows.csv"), FLOWS + "1,A,1,1,1\n2,A,2,0,0\n3,A,0,0,1\n");
    site = app.site(folder);
  }

  private void take(String table, String csv) throws IOException {
    Path files = Files.createTempDirectory(folder, "import");
    Files.writeString(files.resolve(table + ".csv"), csv);
    app.take(site.name(), files);
  }

  private Run release() {
    Run run = app.run(site, "lanes", "iterations", "3", "draws", "10", "time-limit", "600");
    app.get(Releases.class).release(run, USER);
    return run;
  }

  private Entry book(LanePeriods.Delivery... supply) {
    return periods.book(site, USER, 1, null, List.of(supply), null).orElseThrow();
  }

  private List<Alert.Kind> alerts() {
    return app.get(Alerts.class).of(app.now(site)).stream().map(Alert::kind).toList();
  }

  private Week week() {
    return WeekReader.week(app.get(TableHistory.class).data(app.now(site)));
  }

  private static Map<String, Integer> held(List<Week.Stock> stock) {
    Map<String, Integer> pallets = new HashMap<>();
    stock.forEach(row -> pallets.merge(row.product(), row.pallets(), Integer::sum));
    return pallets;
  }
}
