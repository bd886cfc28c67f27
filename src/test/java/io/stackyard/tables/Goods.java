package io.stackyard.tables;

import io.stackyard.tables.reader.DataSetReader;
import io.stackyard.tables.values.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A small schema with every type of cell. */
final class Goods {
  static final TableSpec SPEC =
      TableSpec.required(
          "goods",
          Column.text("product"),
          Column.whole("columns"),
          Column.decimal("weight").optional(),
          Column.date("date").optional(),
          Column.dateTime("time").optional(),
          Column.yesNo("blocked").optional());
  static final Schema SCHEMA = Schema.of(SPEC);

  private static final List<String> TEXTS =
      List.of(
          "=1+1",
          "00417",
          "417",
          "'a",
          "'=b",
          "a;b|c",
          "a,\"b\"",
          "Caffè",
          "-x",
          "@y",
          "4.17E+11",
          "#N/A",
          "1.200",
          "a\nb",
          "=\"7\"",
          "--");

  private Goods() {}

  static Table random(Random random) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("first", "1", "0.5", "2026-01-27", "", "yes"));
    for (int i = random.nextInt(20); i >= 0; i--) {
      LocalDate day = LocalDate.of(2024, 1, 1).plusDays(random.nextInt(900));
      rows.add(
          List.of(
              TEXTS.get(random.nextInt(TEXTS.size())),
              "" + random.nextInt(3000),
              Numbers.plain(BigDecimal.valueOf(random.nextInt(9000), 3)),
              day.toString(),
              day + "T06:30:0" + random.nextInt(10),
              random.nextBoolean() ? "no" : ""));
    }
    return Table.of(SPEC, rows);
  }

  static List<List<String>> read(Path source, ReadOptions options) {
    return DataSetReader.read(source, SCHEMA, options).data().table(SPEC).cells();
  }

  static byte[] written(Table table, int form) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    switch (form) {
      case 0 -> SheetWriter.csv(Sheet.of(table), out);
      case 1 -> SheetWriter.csvForExcel(Sheet.of(table), out);
      case 2 -> SheetWriter.zip(List.of(Sheet.of(table)), out);
      default -> SheetWriter.xlsx(List.of(Sheet.of(table)), out);
    }
    return out.toByteArray();
  }
}
