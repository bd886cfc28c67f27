package io.stackyard;

import io.stackyard.catalog.Figure;
import io.stackyard.tables.Sheet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A planner's result, which has passed its checker. */
public final class Result {
  private final String json;
  private final String summary;
  private final List<Figure> figures;
  private final List<Sheet> sheets;
  private final List<String> warnings;

  Result(
      String json,
      String summary,
      List<Figure> figures,
      List<Sheet> sheets,
      List<String> warnings) {
    this.json = json;
    this.summary = summary;
    this.figures = figures;
    this.sheets = sheets;
    this.warnings = List.copyOf(warnings);
  }

  /** What the command prints with {@code --json}. */
  public String json() {
    return json;
  }

  /** What the command prints for a person. */
  public String summary() {
    return summary;
  }

  /** The headline numbers by name, the most telling first. */
  public Map<String, Double> figures() {
    Map<String, Double> byName = new LinkedHashMap<>();
    figures.forEach(figure -> byName.put(figure.name(), figure.value()));
    return byName;
  }

  /**
   * What {@code --out} writes: tables by name, the plan first, with each row's cells by header. A
   * cell is a string, a number, a boolean, a date or a date with a time.
   */
  public Map<String, List<Map<String, Object>>> tables() {
    Map<String, List<Map<String, Object>>> byName = new LinkedHashMap<>();
    for (Sheet sheet : sheets) {
      byName.put(sheet.name(), sheet.rows().stream().map(row -> byHeader(sheet, row)).toList());
    }
    return byName;
  }

  private static Map<String, Object> byHeader(Sheet sheet, List<Object> row) {
    Map<String, Object> cells = new LinkedHashMap<>();
    for (int i = 0; i < row.size(); i++) {
      cells.put(sheet.headers().get(i), row.get(i));
    }
    return cells;
  }

  /** What the reader accepted or left out, though it may not be what was meant. */
  public List<String> warnings() {
    return warnings;
  }
}
