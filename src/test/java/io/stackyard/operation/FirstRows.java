package io.stackyard.operation;

import io.stackyard.catalog.SiteKind;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.RowParser;
import io.stackyard.tables.TableSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fewest rows that make a site of each kind, each after the name of its table. */
final class FirstRows {
  private static final Map<String, List<String>> BY_KIND =
      Map.of(
          "stacks",
          List.of("storage,2026-03-02,P,3", "stacks,A1,A,1,North,4"),
          "rolls",
          List.of(
              "orders,O,Printer,2027-03-15,train",
              "strips,S,A,40000,no,1,1",
              "rolls,R,O,1200,1240"),
          "coils",
          List.of(
              "settings,first_day,2026-03-02",
              "slots,Mill,8,8,2",
              "settings,last_day,2026-03-03",
              "settings,relocations_per_day,1",
              "settings,dispatches_per_day,1",
              "coils,K,8,8,Mill,,2026-03-03,2026-03-03"),
          "lanes",
          List.of("classes,Front,1,4,5,10,11,no", "products,Peas,1", "flows,1,Peas,3,0,1"),
          "routes",
          List.of(
              "colours,Green,3",
              "warehouses,Hall,9,yes,yes,1,1",
              "items,C,2026-03-02T02:40:00,Hall,Hall,,yes,no,B,Green"));

  private FirstRows() {}

  static List<String> of(String kind) {
    return BY_KIND.get(kind);
  }

  static TableSpec table(SiteKind kind, String line) {
    return kind.schema().find(line.substring(0, line.indexOf(','))).orElseThrow();
  }

  static List<String> cells(SiteKind kind, String line) {
    TableSpec spec = table(kind, line);
    String[] words = line.split(",", -1);
    Map<String, String> typed = new HashMap<>();
    for (int i = 1; i < words.length; i++) {
      typed.put(spec.headers().get(i - 1), words[i]);
    }
    return RowParser.row(spec, typed, ReadOptions.DEFAULT);
  }
}
