package io.stackyard.rolls.operation;

import static io.stackyard.rolls.operation.RollFloor.DRIVER;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Undo;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.store.Run;
import org.junit.jupiter.api.Test;

class RollReleasesTest {
  private final RollFloor floor = new RollFloor();

  @Test
  void aStepThatWasMadeBeforeTheReleaseIsNotOrderedAgain() {
    Run draft = floor.retrieval("2027-03-01");
    RollMove first = floor.trips(draft).get(0);
    assertThat(first.ships()).isTrue();
    floor.forklifts.ship(floor.site(), DRIVER, first.roll());

    floor.released(draft);

    assertThat(floor.plans.work(draft).confirmed()).isEqualTo(1);
    floor.assertPlansArePossible();
  }

  @Test
  void aConfirmationThatIsUndoneOpensItsStepsAgain() {
    Run run = floor.released(floor.retrieval("2027-03-01"));
    RollPlans.Work before = floor.plans.work(run);
    floor.steps.confirm(run, DRIVER, 3);
    Undo undo = floor.app.get(Undo.class);

    undo.reverse(floor.site(), DRIVER, undo.last(floor.site(), 1).get(0).id());

    assertThat(floor.plans.work(floor.inForce(run))).isEqualTo(before);
    floor.assertPlansArePossible();
  }

  @Test
  void theOutlookOfAPlanHasTheRollsThatCameSince() {
    Run run = floor.released(floor.relocation(5));
    int before = outlook(run).blocking().cardinality();
    for (String roll : floor.arrivals().subList(0, 40)) {
      floor.forklifts.put(
          floor.site(), DRIVER, roll, floor.advice(roll).suggestions().get(2).strip());
    }
    Run worked = floor.inForce(run);
    int expected = outlook(worked).blocking().cardinality();

    floor.steps.confirm(worked, DRIVER, floor.plans.work(worked).steps());

    assertThat(floor.stock().blocking().cardinality()).isEqualTo(expected).isNotEqualTo(before);
  }

  private RollStock outlook(Run run) {
    return floor.plans.outlook(floor.site(), run, floor.stock()).orElseThrow();
  }
}
