package io.stackyard.routes.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.stackyard.routes.model.NetworkWarehouse;
import io.stackyard.routes.model.WarehouseTraffic;
import io.stackyard.routes.search.Flow;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NetworkMapTest {
  private static NetworkWarehouse at(String name, double x, double y) {
    return new NetworkWarehouse(name, 10, true, true, x, y);
  }

  private static NetworkMap map(List<NetworkWarehouse> warehouses, Flow... flows) {
    return NetworkMap.of(
        warehouses.stream().map(warehouse -> new WarehouseTraffic(warehouse, 0, 0)).toList(),
        List.of(flows),
        warehouses.stream().map(w -> new FillCurve(w.name(), 10, List.of(5), List.of())).toList());
  }

  @Test
  void warehousesAtOnePointAreDrawnApart() {
    List<NetworkMap.Node> nodes =
        map(IntStream.range(0, 30).mapToObj(n -> at("W" + n, 0, 0)).toList()).nodes();
    for (NetworkMap.Node one : nodes) {
      assertThat(one.x()).isBetween(one.radius(), MapLayout.WIDTH - one.radius());
      assertThat(one.y()).isBetween(one.radius(), MapLayout.HEIGHT - one.radius());
      assertThat(nodes.subList(0, one.number()))
          .allMatch(other -> one.spot().distanceTo(other.spot()) > one.radius() + other.radius());
    }
  }

  @Test
  void anArrowPassesAWarehouseThatLiesInItsWay() {
    NetworkMap map =
        map(List.of(at("A", 0, 0), at("B", 50, 0), at("C", 100, 0)), new Flow("A", "C", 9, 2));
    assertThat(map.arrows())
        .extracting(Arrow::items, Arrow::detour)
        .containsExactly(tuple(7, false), tuple(2, true));
    assertThat(map.arrows()).noneMatch(arrow -> arrow.crosses(map.nodes().get(1)));
  }

  @Test
  void aFullWarehouseReachesTheTopOfItsCurve() {
    FillCurve curve = new FillCurve("A", 10, List.of(0, 10, 5), List.of(2));
    assertThat(curve.line()).isEqualTo("0.0,100.0 50.0,0.0 100.0,50.0");
    assertThat(curve.otherLine()).isEqualTo("0.0,80.0 100.0,80.0");
    assertThat(curve.meanFill()).isEqualTo(0.5);
  }
}
