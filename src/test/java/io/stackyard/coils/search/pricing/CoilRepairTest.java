package io.stackyard.coils.search.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.coils.check.CoilReplay;
import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.TinyWorks;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.search.CoilMethod;
import io.stackyard.samples.coilyard.SampleYard;
import io.stackyard.solver.NoPlanException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CoilRepairTest {
  @Test
  void aPlanThatStillHoldsIsKept() {
    CoilPlan plan = LagrangianSearch.plan(SampleYard.works(), TinyWorks.rounds(30));

    CoilPlan repaired = CoilRepair.of(SampleYard.works(), plan, TinyWorks.rounds(200));

    assertThat(repaired.relocations()).isEqualTo(plan.relocations());
    assertThat(repaired.dispatches()).isEqualTo(plan.dispatches());
  }

  @Test
  void aCoilInTheWrongPlaceDisturbsFewOthers() {
    Works works = SampleYard.works();
    CoilPlan plan = LagrangianSearch.plan(works, TinyWorks.rounds(30));
    Random random = new Random(3);
    for (int trial = 0; trial < 10; trial++) {
      List<Coil> coils = new ArrayList<>(works.coils());
      int at = random.nextInt(coils.size());
      Coil coil = coils.get(at);
      int elsewhere = (coil.warehouse() + 1) % works.warehouses().size();
      coils.set(at, coil.at(elsewhere, coil.arrives(), coil.opens(), coil.closes()));

      CoilPlan repaired = CoilRepair.of(works.withCoils(coils), plan, TinyWorks.rounds(200));

      CoilReplay.check(works.withCoils(coils), repaired);
      assertThat(repaired.relocations().stream().filter(step -> !plan.relocations().contains(step)))
          .hasSizeLessThan(8);
    }
  }

  @Test
  void anyPlanIsAStartFromWhichAValidOneIsReached() {
    int repaired = 0;
    for (int seed = 0; seed < 80; seed++) {
      try {
        CoilPlan other =
            CoilMethod.BEST.plan(TinyWorks.of(seed), OptionalInt.empty(), TinyWorks.rounds(20));
        Works works = TinyWorks.of(seed + 1L);
        CoilReplay.check(works, CoilRepair.of(works, other, TinyWorks.rounds(200)));
        repaired++;
      } catch (NoPlanException none) {
        assertThat(none.reason()).isNotBlank();
      }
    }
    assertThat(repaired).isGreaterThan(5);
  }
}
