package io.stackyard.web.parts;

import io.stackyard.catalog.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A chart for {@code <s:chart>}. It writes the configuration of Chart.js, and shell.js gives it the
 * colours and type of the application.
 */
public final class Chart {
  private final String type;
  private final List<String> labels;
  private final List<Map<String, Object>> series = new ArrayList<>();
  private final Map<String, Object> across = new HashMap<>();
  private final Map<String, Object> up = new HashMap<>();
  private final Map<String, Object> options = new HashMap<>();

  /** A point of a scatter chart, with the words that appear when it is pointed at. */
  public record Point(double x, double y, String label) {}

  private Chart(String type, List<String> labels) {
    this.type = type;
    this.labels = labels;
  }

  public static Chart bars(List<String> labels) {
    return new Chart("bar", labels);
  }

  public static Chart lines(List<String> labels) {
    return new Chart("line", labels);
  }

  public static Chart scatter() {
    return new Chart("scatter", List.of());
  }

  /** One value for each label. */
  public Chart series(String name, List<? extends Number> values) {
    series.add(Map.of("label", name, "data", values));
    return this;
  }

  /** A dashed level across bars or lines. */
  public Chart limit(String name, Number level) {
    List<Number> values = Collections.nCopies(labels.size(), level);
    series.add(Map.of("label", name, "data", values, "type", "line", "stack", name, "limit", true));
    return this;
  }

  public Chart points(String name, List<Point> points, boolean joined) {
    series.add(Map.of("label", name, "data", points, "showLine", joined));
    return this;
  }

  public Chart axes(String acrossTitle, String upTitle) {
    across.put("title", Map.of("display", !acrossTitle.isEmpty(), "text", acrossTitle));
    up.put("title", Map.of("display", !upTitle.isEmpty(), "text", upTitle));
    return this;
  }

  public Chart stacked() {
    across.put("stacked", true);
    up.put("stacked", true);
    return this;
  }

  public Chart horizontal() {
    options.put("indexAxis", "y");
    return this;
  }

  /** Safe inside a script element, whatever the labels hold. */
  public String json() {
    options.put("scales", Map.of("x", across, "y", up));
    options.put("plugins", Map.of("legend", Map.of("display", series.size() > 1)));
    return Json.write(
            Map.of(
                "type",
                type,
                "data",
                Map.of("labels", labels, "datasets", series),
                "options",
                options))
        .replace("<", "\\u003c")
        .replace(">", "\\u003e")
        .replace("&", "\\u0026");
  }
}
