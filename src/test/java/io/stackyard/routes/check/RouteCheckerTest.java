package io.stackyard.routes.check;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.routes.model.Assignment;
import io.stackyard.routes.model.Colour;
import io.stackyard.routes.model.Indicators;
import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.Moments;
import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.NetworkWarehouse;
import io.stackyard.routes.model.Route;
import io.stackyard.routes.model.RouteProblem;
import io.stackyard.routes.model.Sku;
import io.stackyard.solver.BrokenRuleException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RouteCheckerTest {
  private static final Network NETWORK =
      new Network(
          List.of(
              new NetworkWarehouse("Hall", 1, true, true, 0, 0),
              new NetworkWarehouse("Wet", 9, false, true, 0, 0),
              new NetworkWarehouse("Cold", 9, true, false, 0, 0)),
          Map.of(),
          Map.of(),
          Moments.DAY,
          10);
  private static final Route DRY_AND_HOT = new Route(0, 0, Route.NO_REPAIR, true, true);

  private static void refuses(Route route, String first, String second, String rule) {
    List<Item> items =
        Stream.of("a", "b")
            .map(name -> new Item(name, 0, route, new Sku(0, "A"), new Colour("Red", 0)))
            .toList();
    List<Assignment> chosen = List.of(new Assignment("a", first), new Assignment("b", second));
    Indicators none = new Indicators(2, 0, 0, 0, 0, 0, 0, 0, 0);
    assertThatThrownBy(
            () -> RouteChecker.check(new RouteProblem(NETWORK, items, List.of()), chosen, none, 0))
        .isInstanceOf(BrokenRuleException.class)
        .hasMessageContaining(rule);
  }

  @Test
  void refusesAFullWarehouse() {
    refuses(DRY_AND_HOT, "Hall", "Hall", "Item b goes to Hall, which is full");
  }

  @Test
  void refusesAWarehouseWithoutTheConditions() {
    refuses(DRY_AND_HOT, "Hall", "Wet", "may not wait in Wet");
    refuses(DRY_AND_HOT, "Hall", "Cold", "may not wait in Cold");
  }

  @Test
  void refusesAnyWarehouseButTheRepairCentre() {
    refuses(new Route(0, 0, 1, true, true), "Wet", "Hall", "Item b may not wait in Hall");
  }

  @Test
  void refusesANeedlessOverflow() {
    refuses(DRY_AND_HOT, "overflow", "Hall", "overflows although Hall can take it");
  }

  @Test
  void refusesAWrongFigure() {
    refuses(DRY_AND_HOT, "Hall", "overflow", "effort is 10, not 0");
  }
}
