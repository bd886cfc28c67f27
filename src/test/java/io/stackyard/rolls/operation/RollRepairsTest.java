package io.stackyard.rolls.operation;

import static io.stackyard.rolls.operation.RollFloor.DRIVER;
import static io.stackyard.testing.Application.MANAGER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.operation.Edits;
import io.stackyard.operation.Runs;
import io.stackyard.rolls.catalog.RollTables;
import io.stackyard.rolls.model.Order;
import io.stackyard.rolls.model.Retrieval;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.search.stocking.Stocker;
import io.stackyard.store.Run;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RollRepairsTest {
  private final RollFloor floor = new RollFloor();

  @Test
  void aDraftIsReleasedWhileItsMovesArePossible() {
    Run possible = floor.relocation(3);
    Set<String> used =
        floor.trips(possible).stream()
            .flatMap(move -> Stream.of(move.from(), move.to()))
            .collect(Collectors.toSet());
    String roll = floor.arrivals().get(0);
    String aside =
        floor.advice(roll).suggestions().stream()
            .map(Stocker.Suggestion::strip)
            .filter(strip -> !used.contains(strip))
            .findFirst()
            .orElseThrow();
    floor.forklifts.put(floor.site(), DRIVER, roll, aside);
    assertThat(floor.releases.obstacle(possible)).isEmpty();

    RollMove first = floor.trips(possible).get(0);
    floor.forklifts.put(floor.site(), DRIVER, first.roll(), floor.elsewhere(first).orElseThrow());
    assertThatThrownBy(() -> floor.released(possible)).hasMessageContaining("Step 1: Roll");
  }

  @Test
  void theBestSuggestionLeavesAReleasedRetrievalAsItIs() {
    Run run = floor.released(floor.retrieval("2027-03-03"));
    int spared = 0;
    for (String roll : floor.arrivals().subList(0, 15)) {
      Stocker.Suggestion best = floor.advice(roll).suggestions().get(0);
      Run before = floor.inForce(run);
      Forklifts.Receipt receipt = floor.forklifts.put(floor.site(), DRIVER, roll, best.strip());
      assertThat(receipt.deviation()).isEqualTo(Forklifts.Deviation.UNLISTED);
      assertThat(floor.inForce(run).id() != before.id()).isEqualTo(best.disturbsPlan());
      spared += best.disturbsPlan() ? 0 : 1;
    }
    assertThat(spared).isEqualTo(15);
    assertThat(floor.steps.confirm(run, DRIVER, floor.trips(run).size()).next()).isNull();
  }

  @Test
  void aScanOfTheNextStepConfirmsIt() {
    Run run = floor.released(floor.relocation(3));
    RollMove first = floor.trips(run).get(0);
    assertThat(floor.advice(first.roll()).suggestions().get(0).strip()).isEqualTo(first.to());
    assertThat(floor.forklifts.put(floor.site(), DRIVER, first.roll(), first.to()).deviation())
        .isNull();
    assertThat(floor.plans.open(floor.site()))
        .singleElement()
        .returns(run.id(), RollPlans.Work::run)
        .returns(1, RollPlans.Work::confirmed);
  }

  @Test
  void theOldListStillCountsForTheStepsThatARepairKept() {
    Run run = floor.released(floor.app.run(floor.site(), "rolls-stock"));
    List<RollMove> list = floor.trips(run);
    String other = floor.elsewhere(list.get(0)).orElseThrow();
    assertThatThrownBy(
            () -> floor.steps.divert(run, DRIVER, 2, floor.elsewhere(list.get(1)).orElseThrow()))
        .hasMessageContaining("before step 2");

    RollPlans.Work repaired = floor.steps.divert(run, DRIVER, 1, other);
    assertThat(repaired.run()).isNotEqualTo(run.id());
    assertThat(repaired.next()).isEqualTo(list.get(1));
    assertThat(floor.steps.divert(run, DRIVER, 1, other)).isEqualTo(repaired);
    assertThat(floor.steps.confirm(run, DRIVER, 3).confirmed()).isEqualTo(2);
    assertThat(floor.steps.confirm(run, DRIVER, 3).confirmed()).isEqualTo(2);
    assertThatThrownBy(() -> floor.steps.confirm(run, DRIVER, 1))
        .hasMessageContaining("was repaired");
    floor.assertVerified(floor.inForce(run));
  }

  @Test
  void aSkippedShipmentStaysAndTheOthersShip() {
    Run run = floor.released(floor.retrieval("2027-03-03"));
    List<RollMove> list = floor.trips(run);
    List<RollMove> shipments = list.stream().filter(RollMove::ships).toList();
    int step = list.indexOf(shipments.get(0)) + 1;
    int before = floor.stock().size();

    RollPlans.Work repaired = floor.steps.skip(run, DRIVER, step);
    assertThat(floor.steps.skip(run, DRIVER, step)).isEqualTo(repaired);
    Run repair = floor.inForce(run);
    assertThat(floor.app.get(Runs.class).result(repair, Retrieval.class).staying())
        .containsExactly(shipments.get(0).roll());
    floor.steps.confirm(repair, DRIVER, repaired.steps());
    assertThat(floor.stock().size()).isEqualTo(before - shipments.size() + 1);
    floor.assertVerified(repair);
  }

  @Test
  void anEditThatPostponesAnOrderTakesItOffTheList() {
    Run run = floor.released(floor.retrieval("2027-03-03"));
    RollWarehouse warehouse = floor.stock().warehouse();
    String roll =
        floor.trips(run).stream().filter(RollMove::ships).findFirst().orElseThrow().roll();
    Order order = warehouse.orderOf(warehouse.findRoll(roll));
    floor
        .app
        .get(Edits.class)
        .editRow(
            floor.site(),
            MANAGER,
            RollTables.ORDERS,
            List.of(order.name(), order.customer(), order.shipDate().toString(), order.exit()),
            List.of(order.name(), order.customer(), "2027-04-01", order.exit()));

    assertThat(floor.trips(floor.inForce(run)))
        .filteredOn(RollMove::ships)
        .isNotEmpty()
        .noneMatch(step -> warehouse.orderOf(warehouse.findRoll(step.roll())).equals(order));
    floor.assertPlansArePossible();
  }

  @Test
  void yesterdaysPlanNeverReturns() {
    Run yesterdays = floor.released(floor.relocation(3));
    Run oldDraft = floor.relocation(2);
    floor.setDay(LocalDate.of(2027, 3, 2));
    Run todays = floor.released(floor.relocation(4));
    assertThatThrownBy(() -> floor.released(oldDraft)).hasMessageContaining("a later day");

    floor.releases.withdraw(todays, MANAGER);
    assertThat(floor.plans.open(floor.site())).isEmpty();
    assertThatThrownBy(() -> floor.steps.confirm(yesterdays, DRIVER, 1))
        .hasMessageContaining("not a released");
  }
}
