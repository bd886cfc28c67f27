package io.stackyard.stacks.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.check.WeekChecker;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.Move;
import io.stackyard.stacks.model.Picks;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Room;
import io.stackyard.stacks.model.Rules;
import io.stackyard.stacks.model.SimulatedDay;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.search.Best;
import io.stackyard.stacks.search.TieBreak;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SimulatorTest {
  private static final int WEEKS = 150;

  /** One simulated day, with the stock that it would have left without housekeeping. */
  private record Seen(
      Mill mill, Stock morning, Lists lists, SimulatedDay report, Stock shipped, Stock evening) {}

  private static final List<Seen> DAYS = randomDays();

  private static List<Seen> randomDays() {
    List<Seen> seen = new ArrayList<>();
    for (int seed = 0; seed < WEEKS; seed++) {
      Random random = new Random(seed);
      Mill mill = SmallMills.random(random);
      Mill idle = new Mill(mill.warehouse(), mill.rules().withHousekeeping(0), mill.classes());
      Simulator.Assigner method =
          seed % 2 == 0 ? (day, coming) -> FirstFit.plan(day) : SimulatorTest::lookingAhead;
      List<Lists> calendar = SmallMills.calendar(random, 7);
      Stock stock = Stock.EMPTY;
      for (int day = 0; day < calendar.size(); day++) {
        List<Lists> coming = calendar.subList(day, calendar.size());
        Simulator.Evening evening = new Simulator(mill, method).run(stock, coming);
        Stock shipped =
            new Simulator(idle, (same, later) -> evening.day().plan()).run(stock, coming).stock();
        seen.add(new Seen(mill, stock, coming.get(0), evening.day(), shipped, evening.stock()));
        stock = evening.stock();
      }
    }
    return seen;
  }

  private static Plan lookingAhead(Day day, List<Lists> coming) {
    Budget budget = Budget.start(Limits.ofIterations(20, 0), Progress.NONE);
    Plan plan = Best.withoutProof(day, budget, TieBreak.NONE);
    Plan chosen = LookAhead.improve(day, plan, coming, 0, budget);
    assertThat(chosen.unplaced()).isLessThanOrEqualTo(plan.unplaced());
    assertThat(chosen.unplaced() < plan.unplaced() || chosen.score() >= plan.score()).isTrue();
    return chosen;
  }

  private static int held(Stock stock, String product) {
    return stock.lots(product).stream().mapToInt(Lot::columns).sum();
  }

  private static int listed(List<Demand> list, String product) {
    return list.stream()
        .filter(line -> line.product().equals(product))
        .mapToInt(Demand::columns)
        .sum();
  }

  /** The age of each column, in pick order. */
  private static List<String> queue(Stock stock, String product) {
    return stock.pickOrder(product).stream()
        .flatMap(
            lot ->
                Collections.nCopies(lot.columns(), lot.received() + "/" + lot.sequence()).stream())
        .toList();
  }

  @Test
  void theRandomWeeksMeetEveryCase() {
    List<Move> moves = DAYS.stream().flatMap(day -> day.report().moves().stream()).toList();
    assertThat(DAYS)
        .anyMatch(day -> day.report().missing() > 0)
        .anyMatch(day -> day.report().plan().unplaced() > 0);
    assertThat(moves)
        .anyMatch(move -> move.legs().size() > 1)
        .anyMatch(move -> move.legs().get(0).to().equals("side"));
  }

  @Test
  void columnsAreConservedForEachProduct() {
    for (Seen day : DAYS) {
      long missing = 0;
      for (String product : SmallMills.PRODUCTS) {
        int balance =
            held(day.morning(), product)
                + listed(day.lists().storage(), product)
                - listed(day.lists().shipping(), product);
        assertThat(held(day.evening(), product)).isEqualTo(Math.max(0, balance));
        missing += Math.max(0, -balance);
      }
      assertThat(day.report().missing()).isEqualTo(missing);
    }
  }

  @Test
  void pickingTakesTheFrontOfThePickOrder() {
    for (Seen day : DAYS) {
      Picking night =
          Picking.atNight(day.mill(), Picks.anyDay(day.morning()), day.lists().shipping());
      Stock picked = Picking.all(Picks.anyDay(night.stock()), night.rest()).stock();
      assertThat(night.picked()).isLessThanOrEqualTo(day.mill().rules().sortation());
      for (String product : SmallMills.PRODUCTS) {
        List<String> before = queue(day.morning(), product);
        int gone = Math.min(before.size(), listed(day.lists().shipping(), product));
        assertThat(queue(picked, product)).isEqualTo(before.subList(gone, before.size()));
      }
    }
  }

  @Test
  void noTopStandsOnNothing() {
    for (Seen day : DAYS) {
      for (Stock stock : List.of(day.shipped(), day.evening())) {
        for (Lot top : stock.lots().stream().filter(lot -> lot.place().isTop()).toList()) {
          for (int stack : List.of(top.place().first(), top.place().second())) {
            assertThat(stock.at(Place.ground(stack)).map(Lot::product)).contains(top.product());
            assertThat(stock.columnsAt(Place.ground(stack)))
                .isEqualTo(day.mill().warehouse().ground(top.product(), stack));
          }
        }
      }
    }
  }

  @Test
  void housekeepingKeepsPickOrdersAndNeverLowersTheRoom() {
    for (Seen day : DAYS) {
      for (String product : SmallMills.PRODUCTS) {
        assertThat(queue(day.evening(), product)).isEqualTo(queue(day.shipped(), product));
      }
      assertThat(day.evening().available(day.mill().layout()))
          .isGreaterThanOrEqualTo(day.shipped().available(day.mill().layout()));
      assertThat(day.report().moved()).isLessThanOrEqualTo(day.mill().rules().housekeeping());
    }
  }

  @Test
  void theCheckerReachesTheSameStock() {
    for (Seen day : DAYS) {
      assertThat(WeekChecker.replay(day.mill(), day.morning(), day.lists(), day.report()).lots())
          .isEqualTo(day.evening().lots());
    }
  }

  @Test
  void theCheckerRefusesADayOfOtherLists() {
    Seen day =
        DAYS.stream()
            .filter(
                each ->
                    each.report().afterShipping().occupied()
                        < each.report().afterAssignment().occupied())
            .findFirst()
            .orElseThrow();
    Lists unshipped = new Lists(day.lists().date(), day.lists().storage(), List.of(), List.of());
    assertThatThrownBy(() -> WeekChecker.replay(day.mill(), day.morning(), unshipped, day.report()))
        .isInstanceOf(BrokenRuleException.class)
        .hasMessageStartingWith(day.lists().date() + ": ");
  }

  @Test
  void directLoadingWaitsForTheDayAndTheSortationAreaFills() {
    Mill mill = SmallMills.of(new Rules(12, Set.of("B"), 0.8, 0, 0), 2, 1);
    Stock stock = SmallMills.stock(mill, "B1 P 10", "A1 P 10", "A2 Q 10");
    Lists lists =
        new Lists(
            SmallMills.MONDAY,
            List.of(),
            List.of(new Demand("P", 20), new Demand("Q", 13)),
            List.of());
    SimulatedDay day =
        new Simulator(mill, (morning, coming) -> FirstFit.plan(morning))
            .run(stock, List.of(lists))
            .day();
    assertThat(day.beforeAssignment())
        .as("only A1 is emptied in the night")
        .isEqualTo(new Room(30, 10));
    assertThat(day.afterShipping()).isEqualTo(new Room(0, 40));
    assertThat(day.missing()).isEqualTo(3);
  }
}
