package io.stackyard.stacks.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.testing.Server;
import java.util.Map;
import java.util.UUID;

/**
 * A warehouse small enough to plan in one's head. Its empty room is 47 columns: 20 in block B, with
 * three stacks of four, 12 in A, with two of four, and 15 in S, with two of five. The twelve
 * columns of Napkins prefer the North, where A and B stand, but at a δ of 0.
 */
record Shed(String name) {
  static final Map<String, String> TABLES =
      Map.of(
          "stacks",
          """
          stack,block,position,department,capacity
          B1,B,1,North,4
          B2,B,2,North,4
          B3,B,3,North,4
          A1,A,1,North,4
          A2,A,2,North,4
          S1,S,1,South,5
          S2,S,2,South,5
          T10,T,1,South,4
          T2,T,2,South,4
          """,
          "stock",
          Yard.STOCK
              + "T10,Towels,4,2026-01-05\nT2,Towels,4,2026-01-06\nT10+T2,Towels,2,2026-01-06\n",
          "products",
          "product,class\nNapkins,fresh\n",
          "preferences",
          "class,department,delta\nfresh,North,0\n",
          "storage",
          Yard.STORAGE + Yard.MONDAY + ",Napkins,12\n");

  static String uniqueName() {
    return "shed-" + UUID.randomUUID().toString().substring(0, 8);
  }

  static Shed imported() {
    return new Shed(uniqueName()).with(TABLES);
  }

  Shed with(Map<String, String> tables) {
    Server.shared().admin().importTables(name, tables).expect(200);
    return this;
  }

  Shed planned() {
    assertThat(
            Server.shared().admin().run(name, Map.of("date", Yard.MONDAY)).get("state").asString())
        .isEqualTo("DONE");
    return this;
  }

  String page(String path) {
    return path + "?site=" + name;
  }

  String table(String table) {
    return Server.shared()
        .admin()
        .get("/api/sites/" + name + "/tables/" + table)
        .expect(200)
        .text();
  }
}
