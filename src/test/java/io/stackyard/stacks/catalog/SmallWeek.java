package io.stackyard.stacks.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Two blocks of four stacks, and three days that just fit. */
public final class SmallWeek {
  public static final String MONDAY = "2026-03-02";
  public static final Map<String, String> TABLES =
      Map.of(
          "stacks",
              """
      stack,block,position,department,capacity
      A1,A,1,North,10
      A2,A,2,North,10
      A3,A,3,North,10
      A4,A,4,North,10
      B1,B,1,South,10
      B2,B,2,South,10
      B3,B,3,South,10
      B4,B,4,South,10
      """,
          "products", "product,class\nP,fast\n",
          "preferences", "class,department,delta\nfast,South,50\n",
          "stock", "stack,product,columns,received\nA1,Q,10,2026-02-01\nA4,R,3,2026-02-02\n",
          "storage", "date,product,columns\n2026-03-02,P,30\n2026-03-03,P,30\n2026-03-04,S,30\n",
          "shipping", "date,product,columns\n2026-03-03,Q,10\n2026-03-04,P,15\n");

  private SmallWeek() {}

  /** Writes the tables, with these further or other ones as pairs of name and text. */
  public static Path write(Path folder, String... others) {
    Map<String, String> tables = new HashMap<>(TABLES);
    tables.putIfAbsent("settings", "setting,value\nsortation_capacity,1000\nside_capacity,1000\n");
    for (int i = 0; i < others.length; i += 2) {
      tables.put(others[i], others[i + 1]);
    }
    try {
      for (Map.Entry<String, String> table : tables.entrySet()) {
        Files.writeString(folder.resolve(table.getKey() + ".csv"), table.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return folder;
  }
}
