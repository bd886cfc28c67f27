package io.stackyard.stacks.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.stacks.book.Walk;
import io.stackyard.stacks.operation.Shift;
import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import io.stackyard.testing.SmallSite;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FloorIT {
  private final Client api = Server.shared().admin();

  @Test
  void thePlanStaysTrueThroughAShortShift() {
    Shift.play(new ShiftOverHttp(api), 2, 120);
  }

  @Test
  void theBookEqualsTheFloorThroughAShortWalk() {
    assertThat(Walk.play(new WalkOverHttp(api), 1, true, 200)).containsKeys("undo", "late export");
  }

  @Test
  void anExportIsAskedAboutBeforeItUndoesAnything() {
    SmallSite small = SmallSite.create();
    String site = "/api/sites/" + small.name();
    Map<String, String> export = Map.of("stock", api.get(site + "/tables/stock").text());
    Instant taken = Instant.now();
    Map<String, Object> shipment = Map.of("product", "OLD", "columns", 2, "reference", "truck 1");
    JsonNode entry = api.post(site + "/shipments", shipment).expect(200).json().get("entry");
    JsonNode again = api.post(site + "/shipments", shipment).expect(200).json();
    assertThat(List.of(again.get("entry").get("id"), again.get("repeated").asBoolean()))
        .containsExactly(entry.get("id"), true);

    assertThat(api.importTables(small.name(), export, "").expect(409).json().at("/bookings/0/id"))
        .isEqualTo(entry.get("id"));
    assertThat(
            api.importTables(small.name(), export, "?takenAt=2199-01-01T02:00").expect(422).text())
        .contains("lies ahead");
    api.importTables(small.name(), export, "?takenAt=2026-03-02").expect(422);
    assertThat(
            api.importTables(small.name(), export, "?takenAt=" + taken)
                .expect(200)
                .json()
                .get("differences"))
        .isEmpty();
    assertThat(
            api.importTables(small.name(), export, "?takenAt=now")
                .expect(200)
                .json()
                .at("/differences/0/columns")
                .asInt())
        .isEqualTo(2);
    assertThat(api.importTables(small.name(), Map.of("stock", Yard.STOCK), "").expect(409).text())
        .contains("100%", "confirm=true");
    api.importTables(small.name(), Map.of("stock", Yard.STOCK), "?confirm=true").expect(200);
    api.post(
            site + "/put-aways",
            Map.of("product", "P", "stack", "A1", "columns", 1, "at", "2199-01-01T00:00:00Z"))
        .expect(422);
  }

  @Test
  void anOlderDraftNamesThePlanThatItReplaces() {
    SmallSite small = SmallSite.create();
    long older = api.run(small.name(), Map.of("method", "first-fit")).get("id").asLong();
    long newer = api.run(small.name(), Map.of("method", "first-fit")).get("id").asLong();
    api.post("/api/runs/" + newer + "/release", "").expect(200);

    assertThat(api.post("/api/runs/" + older + "/release", "").expect(409).text())
        .contains("replaces");
    api.post("/api/runs/" + older + "/release", Map.of("replaces", older)).expect(409);
    api.post("/api/runs/" + older + "/release", Map.of("replaces", newer)).expect(200);
  }

  @Test
  void theRoutesNameDeviationsAndRefuseOnlyTheImpossible() {
    SmallSite small = SmallSite.create();
    small.release();
    String site = "/api/sites/" + small.name();

    JsonNode next = api.get(site + "/next-stack?product=NEW").expect(200).json();
    assertThat(next.get("columns").asInt()).isEqualTo(4);
    JsonNode stored =
        api.post(
                site + "/put-aways",
                Map.of("product", "NEW", "stack", next.get("stack"), "columns", 2, "batch", "L1"))
            .expect(200)
            .json();
    assertThat(stored.get("deviation").asString()).isEqualTo("UNLISTED");
    api.post(site + "/put-aways", Map.of("product", "NEW", "stack", "A9", "columns", 1))
        .expect(409);
    api.post(site + "/put-aways", Map.of("product", "NEW", "stack", "Z9", "columns", 1))
        .expect(422);
    api.post(site + "/reversals", Map.of("entry", stored.get("entry"))).expect(200);
    api.post(site + "/reversals", Map.of("entry", "last")).expect(422);
    api.post(site + "/reversals", Map.of("entry", 0)).expect(404);
    api.post(site + "/moves", Map.of("product", "OLD", "from", "A10", "to", "A1", "columns", 3))
        .expect(200);

    JsonNode progress = api.get(site + "/progress/" + Yard.MONDAY).expect(200).json();
    assertThat(progress.get("putAway").asInt()).isZero();
    assertThat(progress.findValuesAsString("stack")).contains("A2").doesNotContain("A1");
    api.get(site + "/next-stack").expect(422);
    Server.shared().as("viewer").post(site + "/reversals", Map.of("entry", 1)).expect(403);
  }
}
