package io.stackyard.stacks.web;

import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.operation.books.Reservation;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.store.Run;
import io.stackyard.tables.DataSet;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The warehouse as it is now, with the day's plan and pins. */
@Named("stackMapPage")
@RequestScoped
public class MapPage {
  @Inject Visit visit;
  @Inject Morning morning;
  @Inject Reservations reservations;

  private StackMap map;

  @PostConstruct
  void draw() {
    DataSet tables = morning.tables();
    Layout layout = WarehouseMapping.layout(tables);
    map =
        StackMap.of(tables, layout, WarehouseMapping.stock(tables, layout))
            .withPins(DayMapping.pins(tables, layout, morning.date()));
    Run run = morning.run();
    Map<Boolean, List<Reservation>> ownOrOthers =
        reservations.of(visit.site()).stream()
            .collect(Collectors.partitioningBy(held -> run != null && held.run() == run.id()));
    map.withReservations(ownOrOthers.getOrDefault(false, List.of()));
    if (morning.isReleased()) {
      map.withRest(ownOrOthers.getOrDefault(true, List.of()));
    } else if (run != null) {
      map.withPlan(morning.plan());
    }
  }

  public StackMap map() {
    return map;
  }
}
