package io.stackyard.routes.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.routes.model.Advice;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.reader.DataSetReader;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LiveRoutingTest {
  private static final RouteSite SITE = new RouteSite();
  private static final LocalDateTime NOW = LocalDateTime.of(2026, 3, 2, 6, 0);

  private DataSet data =
      SITE.accept(DataSetReader.read(Path.of("samples", "steelworks"), SITE.schema()));

  private static Map<String, String> item(String name, String... others) {
    Map<String, String> typed = new HashMap<>(Map.of("item", name, "dry", "no", "rests", "yes"));
    typed.putAll(Map.of("inbound", "cold mill", "outbound", "Sea quay", "type", "a-runner"));
    typed.put("colour", "Red");
    for (int i = 0; i < others.length; i += 2) {
      typed.put(others[i], others[i + 1]);
    }
    return typed;
  }

  private LiveRouting desk() {
    return new LiveRouting(data, NOW);
  }

  private LiveRouting.Booking keep(LiveRouting.Booking booking) {
    data = SITE.accept(data.with(booking.stored()));
    return booking;
  }

  private int held() {
    return desk().fill().stream().mapToInt(LiveRouting.Held::held).sum();
  }

  @Test
  void bookingsChangeTheFillOnceHoweverOftenTheyAreSent() {
    int before = held();
    String advised = desk().advise(item("N1")).warehouse();
    assertThat(keep(desk().store(item("N1"))).warehouse()).isEqualTo(advised);
    keep(desk().store(item("N1")));
    assertThat(held()).isEqualTo(before + 1);
    keep(desk().pickUp(Map.of("item", "N1")));
    keep(desk().pickUp(Map.of("item", "N1")));
    assertThat(held()).isEqualTo(before);
  }

  @Test
  void theAnswerMovesOnAsTheOutboundFills() {
    data = data.without(RouteTables.STORED);
    assertThat(Reasons.of(desk().advise(item("N")))).contains("less effort than Sea quay (4)");
    int stored = 0;
    while (desk().advise(item("N")).warehouse().equals("Sea quay")) {
      keep(desk().store(item("N" + stored++, "warehouse", "Sea quay")));
    }
    assertThat(stored).isBetween(10, 55);
    assertThat(desk().advise(item("N")).cause()).isEqualTo(Advice.Cause.KEEPS_ROOM);
  }

  @Test
  void aRequestTakesAReadyItemInPickupOrder() {
    data = data.without(RouteTables.STORED);
    keep(desk().store(item("far", "warehouse", "Open yard", "rests", "no")));
    keep(desk().store(item("cooling", "warehouse", "Sea quay")));
    keep(desk().store(item("near", "warehouse", "Hot mill", "rests", "no")));
    Map<String, String> request = Map.of("outbound", "Sea quay", "type", "A-Runner");
    assertThat(keep(desk().pickUp(request)).item()).isEqualTo("near");
    assertThat(keep(desk().pickUp(request)).item()).isEqualTo("far");
    assertThatThrownBy(() -> desk().pickUp(request)).hasMessageContaining("is ready");
  }

  @Test
  void aBookingAgainstTheRulesIsRefused() {
    Map.of(
            item("N", "warehouse", "Truck hall"), "still cooling",
            item("N", "warehouse", "overflow"), "may not go to the overflow",
            item("N", "warehouse", "Sea qay"), "Sea quay",
            item("N", "colour", "Pink"), "Pink",
            item("N", "color", "Red"), "no field",
            item("N", "repair", "Workshop", "warehouse", "Open yard"), "repair centre")
        .forEach(
            (typed, message) ->
                assertThatThrownBy(() -> desk().store(typed))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(message));
  }
}
