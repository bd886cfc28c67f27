package io.stackyard.tables;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.tables.reader.DataSetReader;
import io.stackyard.testing.Shared;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that a stock list says about its goods is lost. */
class LotsTest {
  @TempDir Path folder;

  /** One row of P1 in A-1 for each of the cells. */
  private Delivery stock(String headers, String cells) {
    return new Delivery(folder)
        .with(
            "stock.csv",
            Stream.of(cells.split("~", -1))
                .map(each -> "~A-1,P1,1,2026-01-27," + each)
                .collect(joining("", "stack,product,columns,received," + headers, "")));
  }

  private static String column(Reading reading, String name) {
    return reading.data().rows(StackTables.STOCK).stream()
        .map(row -> row.text(name))
        .collect(joining("~"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Status # OK~Quarantined # held # no~yes
          Stock Type # Unrestricted-Use~Q~S~ # held # no~yes~yes~
          Lot status # Released~In inspection~Restricted # held # no~yes~yes
          Bestandsart # frei verwendbar~Sperrbestand # held # no~yes
          Batch restricted # ~X # held # ~yes
          held,Status # no,Blocked~yes,OK~no,OK # held # yes~yes~no
          Shelf Life Exp. Date # 2028-06-30 # expires # 2028-06-30
          Haltbar bis # 30.06.2028 # expires # 2028-06-30
          Lot/Serial Number # K1~K2 # batch # K1~K2
          Production batch,Supplier batch # K1,S9 # batch # K1
          expires # 04/2028~Apr-28~2028-02~02.2029~dic 2028~00.04.2028 # expires # 2028-04-30~2028-04-30~2028-02-29~2029-02-28~2028-12-31~2028-04-30
          expires # 1900-01-01~1753-01-01~01.01.0001~never~2028-01-01 # expires # ~~~~2028-01-01
          batch # N/A~-~NA-1~none # batch # ~~NA-1~
          """)
  void whatAColumnSaysIsRead(String headers, String cells, String name, String read) {
    assertThat(column(stock(headers, cells).read(), name)).isEqualTo(read);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Flag 3 # ~QA hold # held
          Remark # fine~in quarantine since May # held
          Tila # vapaa~estetty # held
          Status # 10~20 # held
          KZ # ~X # held
          Käytettävä # 2199-01-01~2028-06-30 # expires
          Bis # 04/2028 # expires
          """)
  void aColumnThatMayHoldGoodsBackIsAskedAboutOnce(String header, String cells, String meant) {
    Delivery delivery = stock(header, cells.replace("2199", "2031"));

    assertThatThrownBy(delivery::read)
        .hasMessageContainingAll("column " + header, "whether it is " + meant);
    assertThat(
            delivery
                .read(ReadOptions.DEFAULT.withColumn("stock", header, ""))
                .data()
                .rows(StackTables.STOCK))
        .isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Tila,Bis # ,~,
          Note # ok~fragile
          Printed # 2026-02-02~2026-02-02
          Price # 12.50~4.28
          Halle # N~N
          Operator # Rossi~Bianchi
          """)
  void harmlessColumnsRaiseNothing(String headers, String cells) {
    assertThat(column(stock(headers, cells).read(), "held")).isEqualTo("~");
  }

  @Test
  void anUnknownWordFarDownIsAskedAboutAndTheAnswerHolds() {
    Delivery delivery = stock("Status", "OK~".repeat(70) + "Zurück");

    assertThatThrownBy(delivery::read)
        .hasMessageContainingAll("row 72, column Status", "\"Status=Zurück\"");
    assertThat(
            column(
                delivery.read(ReadOptions.DEFAULT.withColumn("stock", "Status=Zurück", "held")),
                "held"))
        .endsWith("no~yes");
    assertThat(
            column(
                delivery.read(ReadOptions.DEFAULT.withColumn("stock", "Status=Zurück", "")),
                "held"))
        .endsWith("no~no");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          batch,held # 50,L1,~10,L2,yes # 2~1
          held # 50,~10,yes # 2~1
          batch # 20,L1~20,L1 # 1
          pallet # 5,X1~50,X2 # 1~1
          """)
  void roundingNeverDropsALot(String headers, String cells, String columns) {
    String rows = "~A-1,K,2026-01-27," + cells.replace("~", "~A-1,K,2026-01-27,");

    assertThat(
            column(
                new Delivery(folder)
                    .with("stock.csv", "stack,product,received,qty," + headers + rows)
                    .read(),
                "columns"))
        .isEqualTo(columns);
  }

  @ParameterizedTest
  @CsvSource({
    "2027-01-03T23:00:00Z, Europe/Rome, 2027-01-04",
    "2027-01-03 23:30 +01:00, Europe/Rome, 2027-01-03",
    "2027-01-03T23:00:00, Europe/Rome, 2027-01-03",
    "2027-01-03T00:00:00Z, America/Chicago, 2027-01-03"
  })
  void aTimeWithAnOffsetFallsOnTheSitesDay(String time, ZoneId zone, String day) {
    new Delivery(folder).with("storage.csv", "date,product,columns~" + time + ",P1,1");
    Recipient site = new Recipient(DataSet.EMPTY, zone, Allowance.UNLIMITED);

    assertThat(
            DataSetReader.read(folder, "", StackTables.SCHEMA, ReadOptions.DEFAULT, site)
                .data()
                .table(StackTables.STORAGE)
                .names("date"))
        .containsExactly(day);
  }

  private static org.apache.poi.ss.usermodel.Row line(
      Workbook book, String sheet, double code, String format) {
    org.apache.poi.ss.usermodel.Sheet page = book.getSheet(sheet);
    if (page == null) {
      page = book.createSheet(sheet);
      List<String> headers = List.of("date", "product", "columns", "expires");
      org.apache.poi.ss.usermodel.Row header = page.createRow(0);
      headers.forEach(name -> header.createCell(headers.indexOf(name)).setCellValue(name));
    }
    org.apache.poi.ss.usermodel.Row row = page.createRow(page.getLastRowNum() + 1);
    row.createCell(0).setCellValue("2026-03-02");
    formatted(row.createCell(1), format).setCellValue(code);
    row.createCell(2).setCellValue(1);
    return row;
  }

  private static org.apache.poi.ss.usermodel.Cell formatted(
      org.apache.poi.ss.usermodel.Cell cell, String format) {
    Workbook book = cell.getSheet().getWorkbook();
    cell.setCellStyle(book.createCellStyle());
    cell.getCellStyle().setDataFormat(book.createDataFormat().getFormat(format));
    return cell;
  }

  private Delivery saved(Workbook book) throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("week.xls"))) {
      book.write(out);
    }
    return new Delivery(folder);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWorkbookIsReadAsItIsShown(boolean old) throws IOException {
    try (Workbook book = old ? new HSSFWorkbook() : new XSSFWorkbook()) {
      line(book, "storage", 1.1, "0.00");
      formatted(line(book, "storage", 1.1, "0.0").createCell(3), "mmm-yy")
          .setCellValue(LocalDate.of(2028, 4, 1));
      line(book, "storage (2)", 7, "0");
      book.setSheetHidden(1, true);
      Delivery delivery = saved(book);
      byte[] before = Files.readAllBytes(folder.resolve("week.xls"));

      assertThat(delivery.rows(StackTables.STORAGE))
          .isEqualTo("2026-03-02 1.10 1~2026-03-02 1.1 1 2028-04-30");
      assertThat(delivery.messages()).contains("sheet storage (2) was not read: it is hidden");
      assertThat(folder.resolve("week.xls")).hasBinaryContent(before);
    }
  }

  @Test
  void aFormulaThatWasNeverWorkedOutIsRefusedByItsCell() throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      org.apache.poi.ss.usermodel.Cell cell = line(book, "storage", 7, "0").getCell(2);
      cell.setCellFormula("2*4");
      cell.setCellValue(0);
      assertThat(saved(book).rows(StackTables.STORAGE)).isEqualTo("2026-03-02 7 0");

      book.getCTWorkbook().addNewCalcPr().setFullCalcOnLoad(true);
      assertThatThrownBy(saved(book)::read)
          .hasMessageContainingAll(
              "row 2, column columns", "\"=2*4\" is a formula without a value");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "stock-status-word, held, yes~no~no~no~no~no",
    "expiry-header, expires, 2026-02-20~2028-06-30",
    "lot-header, batch, K1~K2~K3",
    "lot-placeholder, batch, ~~K3",
    "expiry-month-only, expires, 2028-04-30~2028-05-31~2028-06-30",
    "expiry-never, expires, ~~2028-06-30",
    "part-pallets, columns, 1~1~1~1~1~1~1~1~1~1~1~1~1~1",
    "lot-rounded-away, columns, 8~1~1~1~1~1~12"
  })
  void theSharedCasesGiveWhatTheyAsk(String name, String column, String start) {
    assertThat(
            column(
                DataSetReader.read(
                    Shared.path("cases/lots/" + name), StackTables.SCHEMA, ReadOptions.DEFAULT),
                column))
        .startsWith(start);
  }
}
