package io.stackyard.tables;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.tables.values.Accidents;
import io.stackyard.tables.values.DateOrder;
import io.stackyard.tables.values.DecimalMark;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReaderPropertiesTest {
  @TempDir Path folder;
  private final Random random = new Random(7);

  @Test
  void whatIsWrittenReadsBackUnchangedUnderAnyOptions() throws IOException {
    ReadOptions italian =
        ReadOptions.DEFAULT.withDecimalMark(DecimalMark.COMMA).withDateOrder(DateOrder.DMY);
    for (int i = 0; i < 40; i++) {
      Table table = Goods.random(random);
      Path body = Files.write(folder.resolve("body"), Goods.written(table, i % 4));
      assertThat(Goods.read(body, i < 20 ? italian : ReadOptions.DEFAULT))
          .as("case %d", i)
          .isEqualTo(table.cells());
    }
  }

  @Test
  void everyDialectGivesTheSameCells() throws IOException {
    for (int i = 0; i < 150; i++) {
      Table table = Goods.random(random);
      CSVFormat csv = CSVFormat.DEFAULT.builder().setDelimiter(any(",", ";", "\t", "|")).get();
      Locale locale = any(Locale.US, Locale.GERMANY, Locale.ITALY);
      DateTimeFormatter dates =
          DateTimeFormatter.ofPattern(
              any("dd.MM.yyyy", "M/d/yy", "d MMM yyyy", "EEEE, MMMM d, yyyy", "yyyyMMdd"), locale);
      String end = any("\n", "\r\n", "\r");
      StringBuilder text =
          new StringBuilder(
              any("", "Export, March" + end + end, "sep=" + csv.getDelimiterString() + end));
      text.append(
          csv.format(
              any("Menge", "QTY"),
              "note",
              any(" Item ", "Codice_Articolo"),
              "weight",
              "date",
              "time",
              "blocked"));
      for (Row row : table.rows()) {
        text.append(end)
            .append(
                csv.format(
                    String.format(locale, "%,d", row.whole("columns")),
                    "ok",
                    Accidents.escape(row.text("product")),
                    String.format(locale, "%.3f", row.decimal("weight")),
                    dates.format(row.date("date")),
                    row.text("time").replace('T', ' '),
                    row.text("blocked").replace("yes", any("Sì", "X", "TRUE"))));
      }
      Charset charset = Charset.forName(any("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"));
      Path file = Files.writeString(folder.resolve("Goods.TXT"), text, charset);
      assertThat(Goods.read(file, ReadOptions.DEFAULT)).as("%s", text).isEqualTo(table.cells());
    }
  }

  @Test
  void aDamagedFileEndsInAResultOrAClearRefusal() throws IOException {
    Table table = Goods.random(random);
    List<byte[]> originals =
        List.of(
            Goods.written(table, 0),
            Goods.written(table, 2),
            Goods.written(table, 3),
            Files.readAllBytes(Path.of("src/test/resources/workbooks/libreoffice.xls")));
    int refused = 0;
    for (int i = 0; i < 600; i++) {
      byte[] bytes = originals.get(i % 4).clone();
      for (int hits = random.nextInt(4); hits >= 0; hits--) {
        bytes[random.nextInt(bytes.length)] =
            (byte) (random.nextBoolean() ? random.nextInt(256) : any('"', ',', '\n', '.', '9'));
      }
      Path file =
          Files.write(
              folder.resolve("goods"),
              i % 9 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
      try {
        assertThat(Goods.read(file, ReadOptions.DEFAULT)).allMatch(row -> !row.get(0).isEmpty());
      } catch (BadInputException refusal) {
        refused++;
        assertThat(refusal.problems())
            .allMatch(p -> !p.file().isEmpty() && !p.fix().text().isEmpty());
      }
    }
    assertThat(refused).isBetween(100, 599);
  }

  @SafeVarargs
  private <T> T any(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
