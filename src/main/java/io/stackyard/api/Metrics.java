package io.stackyard.api;

import static java.util.Objects.requireNonNull;

import io.stackyard.jobs.Attempts;
import io.stackyard.operation.Alerts;
import io.stackyard.operation.Gauges;
import io.stackyard.operation.Gauges.Gauge;
import io.stackyard.operation.Sites;
import io.stackyard.store.Database;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;

/** The server's state in Prometheus's text format. All of it is read when it is asked for. */
@ApplicationScoped
public class Metrics {
  @Inject Sites sites;
  @Inject RunList runs;
  @Inject Alerts alerts;
  @Inject Attempts attempts;
  @Inject Database database;
  @Inject Instance<Gauges> gauges;

  String text() {
    StringBuilder text = new StringBuilder();
    Map<String, Number> byState = new LinkedHashMap<>();
    runs.countByState().forEach((state, count) -> byState.put(label("state", state.name()), count));
    family(text, "runs", "gauge", "Runs by state.", byState);

    Map<String, Number> open = new LinkedHashMap<>();
    Map<String, Number> finished = new LinkedHashMap<>();
    Map<String, Number> took = new LinkedHashMap<>();
    for (Site site : sites.all()) {
      String name = label("site", site.name());
      open.put(name, alerts.of(site).size());
      for (Run run : runs.done(site, Page.first(1))) {
        Instant end = requireNonNull(run.finishedAt());
        finished.put(name, end.getEpochSecond());
        took.put(name, Duration.between(requireNonNull(run.startedAt()), end).toMillis() / 1000.0);
      }
    }
    family(text, "alerts", "gauge", "Open alerts.", open);
    family(text, "last_plan_timestamp_seconds", "gauge", "When the last plan was made.", finished);
    family(text, "last_plan_duration_seconds", "gauge", "How long the last plan took.", took);
    addFiguresOfTheKinds(text);
    family(
        text,
        "sql_statements_total",
        "counter",
        "Statements from this node.",
        Map.of("", database.statements()));
    family(
        text, "node_runs", "gauge", "Runs under way on this node.", Map.of("", attempts.count()));
    long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    family(text, "heap_bytes", "gauge", "Heap in use on this node.", Map.of("", heap));
    return text.toString();
  }

  private void addFiguresOfTheKinds(StringBuilder text) {
    Map<String, String> help = new LinkedHashMap<>();
    Map<String, Map<String, Number>> samples = new LinkedHashMap<>();
    for (Site site : sites.all()) {
      for (Gauge gauge : gauges.stream().flatMap(kind -> kind.of(site).stream()).toList()) {
        help.put(gauge.name(), gauge.help());
        samples
            .computeIfAbsent(gauge.name(), name -> new LinkedHashMap<>())
            .put(label("site", site.name()), gauge.value());
      }
    }
    samples.forEach(
        (name, ofSites) -> family(text, name, "gauge", requireNonNull(help.get(name)), ofSites));
  }

  // Neither a state nor a site's name can hold a character that would need escaping.
  private static String label(String name, String value) {
    return "{" + name + "=\"" + value + "\"}";
  }

  private static void family(
      StringBuilder text, String name, String type, String help, Map<String, Number> samples) {
    String full = "stackyard_" + name;
    text.append("# HELP " + full + " " + help + "\n# TYPE " + full + " " + type + "\n");
    samples.forEach((labels, value) -> text.append(full + labels + " " + value + "\n"));
  }
}
