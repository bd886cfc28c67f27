package io.stackyard.benchmark.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.samples.tissue.TissueMill;
import io.stackyard.testing.Await;
import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Many different mills, all scheduled for the same moment, each planned and released. */
final class ManySites {
  private ManySites() {}

  static void report(Server server, Arguments arguments, PrintStream out) throws IOException {
    Client api = server.admin();
    int count = arguments.whole("sites");
    List<String> sites =
        IntStream.rangeClosed(1, count).mapToObj(seed -> "/api/sites/mill-" + seed).toList();
    // A zone in which it is about noon, so that the day does not change meanwhile.
    ZoneOffset zone = ZoneOffset.ofHours(12 - LocalTime.now(ZoneOffset.UTC).getHour());
    for (int seed = 1; seed <= count; seed++) {
      Path folder = TissueMill.of(seed).withDays(1).write(arguments.scratch().resolve("mill"));
      Path storage = folder.resolve("storage.csv");
      Files.writeString(
          storage,
          Files.readString(storage)
              .replace(TissueMill.FIRST_DATE.toString(), LocalDate.now(zone).toString()));
      api.importFolder("mill-" + seed, folder).expect(200);
      api.send("PUT", sites.get(seed - 1) + "/settings", Map.of("zone", zone.getId())).expect(200);
    }
    Instant start = Instant.now().plusMillis(2000 + 80L * count);
    sites.forEach(
        site ->
            api.send(
                    "PUT",
                    site + "/schedules/assign",
                    Map.of("time", LocalTime.ofInstant(start, zone), "release", true))
                .expect(200));
    assertThat(Instant.now()).as("all schedules were set in time").isBefore(start);

    List<JsonNode> runs = sites.stream().map(site -> scheduledRun(api, site)).toList();
    Instant end =
        runs.stream()
            .map(run -> Instant.parse(run.get("finishedAt").asString()))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    double seconds = Duration.between(start, end).toMillis() / 1e3;
    new MarkdownTable(
            out, "Sites", "Released", "Proven optimal", "Seconds for all", "Sites in an hour")
        .row(
            count,
            runs.stream()
                .filter(run -> run.get("standing").asString("").equals("RELEASED"))
                .count(),
            runs.stream()
                .filter(run -> run.at("/result/status").asString("").equals("OPTIMAL"))
                .count(),
            seconds,
            Math.round(count * 3600 / seconds));
  }

  private static JsonNode scheduledRun(Client api, String site) {
    Supplier<JsonNode> latest = () -> api.get(site + "/runs").expect(200).json().at("/items/0");
    Await.until(
        "the run of " + site,
        Duration.ofMinutes(20),
        () -> latest.get().path("finishedAt").isString());
    return api.awaitRun(latest.get().get("id").asLong());
  }
}
