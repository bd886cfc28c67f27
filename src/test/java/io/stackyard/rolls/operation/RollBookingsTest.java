package io.stackyard.rolls.operation;

import static io.stackyard.testing.Application.MANAGER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.rolls.model.Order;
import io.stackyard.rolls.model.Rating;
import io.stackyard.rolls.model.Retrieval;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollPlacement;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.Stocking;
import io.stackyard.rolls.search.stocking.Stocker;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.testing.Application;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RollBookingsTest {
  private final Application app = Application.shared();
  private final Forklifts forklifts = app.get(Forklifts.class);
  private final RollPlans plans = app.get(RollPlans.class);
  private final RollSteps steps = app.get(RollSteps.class);
  private final Site site = app.site(Path.of("samples", "paper-rolls"));

  @Test
  void aScanAdvisesWhatThePlannerChoosesAndPricesItExactly() {
    Stocking plan = result(app.run(site, "rolls-stock"), Stocking.class);
    for (RollPlacement placement : plan.placements().subList(0, 8)) {
      BigDecimal before = rating();
      Stocker.Suggestion best = advice(placement.roll()).suggestions().get(0);
      assertThat(best.strip()).isEqualTo(placement.strip());
      assertThat(forklifts.put(site, "driver", placement.roll(), best.strip()).changed()).isTrue();
      assertThat(rating()).isEqualTo(before.add(best.change()));
      assertThat(forklifts.put(site, "driver", placement.roll(), best.strip()).changed()).isFalse();
    }
    Stocking rest = result(app.run(site, "rolls-stock"), Stocking.class);
    assertThat(rest.placements()).isEqualTo(plan.placements().subList(8, 40));
  }

  @Test
  void whatNoForkliftCanDoIsRefusedAndChangesNothing() {
    Map<String, Long> before = app.now(site).revisions();
    assertThat(advice("P0037-01").suggestions()).isEmpty();
    assertThatThrownBy(() -> forklifts.put(site, "driver", "P0037-01", "G01-02"))
        .isInstanceOf(ConflictException.class)
        .hasMessageContaining("not the front roll");
    assertThatThrownBy(() -> forklifts.put(site, "driver", "P0011-28", "G9"))
        .hasMessageContaining("no strip");
    assertThatThrownBy(() -> forklifts.ship(site, "driver", "P0011-28"))
        .hasMessageContaining("not in stock");
    assertThatThrownBy(() -> forklifts.ship(site, "driver", "P9")).hasMessageContaining("no roll");
    assertThat(app.now(site).revisions()).isEqualTo(before);
  }

  @Test
  void aRetrievalShipsItsRollsOutOfTheOrderBookOnce() {
    Run run = app.run(site, "rolls-retrieve", "until", "2027-03-04", "iterations", "50");
    Retrieval plan = result(run, Retrieval.class);
    assertThatThrownBy(() -> steps.confirm(run, "driver", 1))
        .hasMessageContaining("not a released");
    app.get(Releases.class).release(run, MANAGER);
    assertThat(steps.confirm(run, "driver", 3).next()).isEqualTo(plan.steps().get(3));
    assertThat(steps.confirm(run, "driver", 2).confirmed()).isEqualTo(3);
    assertThat(plans.open(site)).hasSize(1);

    steps.confirm(run, "driver", plan.steps().size() - 1);
    steps.confirm(run, "driver", plan.steps().size());
    assertThat(plans.open(site)).isEmpty();
    assertThat(stock().size()).isEqualTo(430 - plan.shipped());
    assertThat(stock().warehouse().rolls()).hasSize(536 - plan.shipped());
    String last = plan.steps().get(plan.steps().size() - 1).roll();
    assertThat(forklifts.ship(site, "driver", last.toLowerCase(Locale.ROOT)).changed()).isFalse();
  }

  @Test
  void scannedCodesMatchAsInImports() {
    String strip = advice("p0011-28").suggestions().get(0).strip();
    assertThat(forklifts.put(site, "driver", " p0011-28", strip.toLowerCase(Locale.ROOT)))
        .isEqualTo(new Forklifts.Receipt("P0011-28", strip, true, null));
  }

  @Test
  void aRetrievalOfChosenOrdersShipsThoseAloneAndNamesCustomerAndExit() {
    RollWarehouse warehouse = stock().warehouse();
    Order order = warehouse.orderOf(warehouse.findRoll("P0037-01"));
    Run run =
        app.run(
            site,
            "rolls-retrieve",
            "orders",
            order.name().toLowerCase(Locale.ROOT),
            "iterations",
            "20");
    List<RollMove> shipped =
        result(run, Retrieval.class).steps().stream().filter(RollMove::ships).toList();

    assertThat(shipped)
        .map(RollMove::roll)
        .containsExactlyInAnyOrderElementsOf(
            stock().strips().stream()
                .flatMap(List::stream)
                .filter(roll -> warehouse.orderOf(roll).equals(order))
                .map(warehouse::rollName)
                .toList());
    assertThat(shipped)
        .allMatch(
            step -> order.customer().equals(step.customer()) && order.exit().equals(step.exit()));
    assertThat(app.run(site, "rolls-retrieve", "orders", order.name() + ", nothing").error())
        .contains("no order \"nothing\"");
  }

  @Test
  void aScheduledRetrievalShipsWhatIsDueOnItsDay() {
    app.get(Sites.class)
        .configure(
            site, MANAGER, now -> now.withOptions("rolls-retrieve", Map.of("iterations", "20")));
    LocalDate day = LocalDate.of(2027, 3, 2);
    Run run =
        app.get(Runs.class).requestScheduled(app.now(site), "rolls-retrieve", day).orElseThrow();
    assertThat(result(app.ended(run), Retrieval.class).until()).isEqualTo(day);
  }

  private <R> R result(Run run, Class<R> type) {
    return app.get(Runs.class).result(run, type);
  }

  private RollAdvice advice(String roll) {
    return forklifts.advise(app.now(site), roll).orElseThrow();
  }

  private RollStock stock() {
    return forklifts.stock(app.now(site));
  }

  private BigDecimal rating() {
    return Rating.of(stock()).total();
  }
}
