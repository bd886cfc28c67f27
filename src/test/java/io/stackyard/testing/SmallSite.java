package io.stackyard.testing;

import static java.util.stream.Collectors.joining;

import io.stackyard.operation.Yard;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * A stack site on the shared server: ten stacks of four, with eleven columns to store on Monday.
 */
public record SmallSite(String name, Client api) {
  /** Must stay text wherever it is shown. */
  public static final String PRODUCT = "<img src=x onerror=alert(1)>";

  public static SmallSite create() {
    return create("?takenAt=now");
  }

  /** With this query on its first import. */
  public static SmallSite create(String query) {
    SmallSite site =
        new SmallSite(
            "small-" + UUID.randomUUID().toString().substring(0, 8), Server.shared().admin());
    String stacks =
        IntStream.rangeClosed(1, 10)
            .mapToObj(i -> "A%d,A,%d,North,4\n".formatted(i, i))
            .collect(joining());
    site.api
        .importTables(
            site.name,
            Map.of(
                "stacks", "stack,block,position,department,capacity\n" + stacks,
                "stock", Yard.STOCK + "A10,OLD,3,2026-01-05\nA9,OLD,4,2026-01-02\n",
                "storage", Yard.STORAGE + Yard.MONDAY + "," + PRODUCT + ",11\n"),
            query)
        .expect(200);
    return site;
  }

  /** The id of a new draft for Monday. */
  public long plan(String method) {
    return api.run(name, Map.of("date", Yard.MONDAY, "method", method)).get("id").asLong();
  }

  /** The id of a released plan that fills A1 and A2, and the top between them. */
  public long release() {
    long run = plan("first-fit");
    api.post("/api/runs/" + run + "/release", "").expect(200);
    return run;
  }

  public String page(String path) {
    return path + "?site=" + name;
  }

  public String stock() {
    return api.get("/api/sites/" + name + "/tables/stock").expect(200).text();
  }
}
