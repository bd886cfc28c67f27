package io.stackyard.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.stackyard.stacks.catalog.StackTables;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random lists are dressed as reports, in several formats and languages, and must read back. */
class ReportPropertiesTest {
  private static final List<String> PRODUCTS =
      List.of("P1", "P2", "00417", "417", "Total", "Page 2", "Caffè, 2");

  @TempDir Path folder;
  private final Random random = new Random(19);

  @Test
  void aDressedListReadsBackTheSame() {
    Delivery delivery =
        new Delivery(folder)
            .with("products.csv", "product;class~" + String.join(";~", PRODUCTS) + ";");
    for (int i = 0; i < 300; i++) {
      List<List<String>> list = new ArrayList<>();
      String file = write(dress(list));
      assertThatCode(
              () ->
                  assertThat(
                          delivery
                              .with("storage.xls", file)
                              .read()
                              .data()
                              .table(StackTables.STORAGE)
                              .cells())
                      .isEqualTo(list))
          .as(file)
          .doesNotThrowAnyException();
    }
  }

  /** Fills the list, and gives the lines of its report. */
  private List<List<String>> dress(List<List<String>> list) {
    List<String> header =
        any(
            List.of("", "Date", "Item", "Qty (PAL)", "Text"),
            List.of("", "Datum", "Artikel", "Menge", "Text"),
            List.of("", "Data", "Articolo", "Quantità", "Note"));
    DateTimeFormatter dates =
        DateTimeFormatter.ofPattern(any("dd.MM.yyyy", "yyyy-MM-dd", "yyyyMMdd"));
    String total = any("Total for day", "Summe", "Totale", "Zwischensumme");
    String unit = any("", "", " pallets", " PAL");
    int style = random.nextInt(5);
    List<List<String>> lines =
        new ArrayList<>(List.of(List.of("Receipts of the mill, sheet 1"), header));
    int all = 0;
    for (int day = 1 + random.nextInt(3); day > 0; day--) {
      LocalDate date = LocalDate.of(2026, 3, 9 - day);
      int head = lines.size();
      int sum = 0;
      int count = 1 + random.nextInt(5);
      for (int row = 0; row < count; row++) {
        String product = PRODUCTS.get(random.nextInt(PRODUCTS.size()));
        int columns = 1 + random.nextInt(6);
        list.add(List.of(date.toString(), product, "" + columns, "", "", ""));
        lines.add(
            List.of(
                "",
                dates.format(date),
                product,
                columns + unit,
                any("", "\"Soft\" roll", "12\" roll", "NULL", "Total Care")));
        sum += columns;
        if (style == 0) {
          lines.add(List.of("*", dates.format(date), product, columns + unit, ""));
        }
        if (random.nextInt(8) == 0) {
          lines.addAll(List.of(List.of("Receipts of the mill, sheet " + lines.size()), header));
        }
      }
      all += sum;
      switch (style) {
        case 1 -> lines.add(List.of("", dates.format(date), total, sum + unit, ""));
        case 2 -> lines.add(List.of("", dates.format(date) + " " + total, "", sum + unit, ""));
        case 3 ->
            lines.add(
                head, List.of("", dates.format(date) + " (" + count + ")", "", sum + unit, ""));
        default -> {}
      }
    }
    lines.add(
        any(
            List.of("**", "", "", all + unit, ""),
            List.of("", "", "Grand Total", all + unit, ""),
            List.of("")));
    lines.add(List.of("", any(list.size() + " records listed", "Pagina 3 di 3", "")));
    return lines;
  }

  private String write(List<List<String>> lines) {
    return switch (random.nextInt(4)) {
      case 0 -> "<html><table>" + tags(lines, "<tr>", "<td>%s</td>", "</tr>") + "</table></html>";
      case 1 ->
          "<Workbook><Worksheet>"
              + tags(lines, "<Row>", "<Cell><Data>%s</Data></Cell>", "</Row>")
              + "</Worksheet></Workbook>";
      default -> {
        String delimiter = any("\t", ";", "|");
        yield lines.stream()
            .map(line -> String.join(delimiter, line))
            .collect(Collectors.joining("~"));
      }
    };
  }

  private static String tags(List<List<String>> lines, String open, String cell, String close) {
    return lines.stream()
        .map(
            line ->
                line.stream()
                    .map(StringEscapeUtils::escapeXml10)
                    .map(cell::formatted)
                    .collect(Collectors.joining("", open, close)))
        .collect(Collectors.joining("~"));
  }

  @SafeVarargs
  private <T> T any(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
