package io.stackyard.routes.operation;

import static io.stackyard.testing.Application.MANAGER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.operation.Edits;
import io.stackyard.operation.Runs;
import io.stackyard.routes.catalog.LiveRouting;
import io.stackyard.routes.catalog.RouteTables;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.testing.Application;
import io.stackyard.testing.Command;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DispatchTest {
  private static final Path SAMPLE = Path.of("samples", "steelworks");

  private final Application application = Application.shared();
  private final Dispatch dispatch = application.get(Dispatch.class);
  private final Site site = application.site(SAMPLE);

  private static Map<String, String> item(String name) {
    Map<String, String> item = new HashMap<>(Map.of("item", name, "dry", "true", "rests", "false"));
    item.putAll(Map.of("inbound", "Hot mill", "outbound", "Sea quay", "repair", "Workshop"));
    item.putAll(Map.of("type", "A-Runner", "colour", "Red"));
    return item;
  }

  private LiveRouting.Held workshop() {
    return dispatch.fill(application.now(site)).stream()
        .filter(place -> place.warehouse().equals("Workshop"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aRepeatedBookingChangesNothing() {
    int before = workshop().held();
    assertThat(dispatch.store(site, MANAGER, item("N1")))
        .isEqualTo(new Dispatch.Receipt("N1", "Workshop", true, List.of()));
    assertThat(dispatch.store(site, MANAGER, item("N1")).changed()).isFalse();
    assertThat(workshop().held()).isEqualTo(before + 1);
    assertThat(dispatch.pickUp(site, MANAGER, Map.of("item", "N1")).changed()).isTrue();
    assertThat(dispatch.pickUp(site, MANAGER, Map.of("item", "N1")).changed()).isFalse();
    assertThat(workshop().held()).isEqualTo(before);
  }

  @Test
  void anEditCannotPutADryItemInTheOpen() {
    Map<String, String> whole = item("N1");
    whole.remove("repair");
    String dry = dispatch.store(site, MANAGER, whole).warehouse();
    List<String> seen =
        application
            .get(TableHistory.class)
            .data(application.now(site))
            .table(RouteTables.STORED)
            .cells()
            .stream()
            .filter(row -> row.contains("N1"))
            .findFirst()
            .orElseThrow();
    List<String> wet = seen.stream().map(cell -> cell.equals(dry) ? "Open yard" : cell).toList();

    assertThatThrownBy(
            () ->
                application
                    .get(Edits.class)
                    .editRow(application.now(site), MANAGER, RouteTables.STORED, seen, wet))
        .hasMessageContaining("Open yard does not keep goods dry");
  }

  @Test
  void simultaneousItemsNeverShareTheLastSlot() {
    int room = workshop().capacity() - workshop().held();
    List<String> places =
        IntStream.range(0, room + 3)
            .parallel()
            .mapToObj(n -> dispatch.store(site, MANAGER, item("N" + n)).warehouse())
            .toList();
    assertThat(Collections.frequency(places, "overflow")).isEqualTo(3);
    assertThat(workshop().held()).isEqualTo(workshop().capacity());
  }

  @Test
  void aBatchJobInPartsGivesWhatTheCommandGives() {
    for (String planner : List.of("policies", "disruptions")) {
      Run run = application.run(site, planner, "iterations", "1");
      assertThat(application.get(Runs.class).json(run))
          .hasValue(
              Command.run("routes", planner, SAMPLE, "--iterations", 1, "--json").out().strip());
    }
  }
}
