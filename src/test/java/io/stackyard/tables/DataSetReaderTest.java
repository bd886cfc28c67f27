package io.stackyard.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.SiteKind;
import io.stackyard.message.Message;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.tables.reader.DataSetReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataSetReaderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "libreoffice.xlsx",
        "libreoffice.xls",
        "libreoffice-1904.xlsx",
        "libreoffice-1904.xls"
      })
  void readsWhatLibreOfficeSaves(String name) {
    DataSet data =
        DataSetReader.read(Path.of("src/test/resources/workbooks", name), StackTables.SCHEMA);
    assertThat(data.table(StackTables.STACKS).cells())
        .containsExactly(
            List.of("A-1", "A", "1", "Süd", "8", "no", "", "", "", ""),
            List.of("A-2", "A", "2", "Süd", "1200", "", "", "", "", ""));
    assertThat(data.table(StackTables.STORAGE).cells())
        .containsExactly(
            List.of("2026-03-02", "00417", "5", "", "", ""),
            List.of("2026-03-03", "417", "3", "", "", ""));
    assertThat(data.setting("housekeeping_threshold").orElseThrow().text("value"))
        .isEqualTo("0.125");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      product,columns~a,2~b,x # "x" is not a number
      product,columns~4.17E+11,2 # Excel turned into a number
      product,columns~a,1000001 # limit of 1 million
      product,columns~a,49.500 # --decimal-mark
      product;columns~a;1.000 # --decimal-mark
      product,columns~a,12,5 # more cells than the header
      product,columns~a,1~"b,2 # quotation mark that is never closed
      product,columns,date~a,1,02/03/2026 # --date-order
      product,columns,date~a,1,13/03/2026~a,1,03/13/2026 # disagree
      product,columns,date~a,1,2026-02-30 # is not a date
      product,qty,menge~a,1,2 # more than one header
      %PDF-1.7 # a PDF
      """)
  void namesTheCause(String text, String cause) throws IOException {
    Path file = goods(text);
    assertThatThrownBy(() -> Goods.read(file, ReadOptions.DEFAULT)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"windows-1252,Größe", "windows-1251,Склад"})
  void aDoubtfulCodePageIsRefusedAndNotGuessed(String encoding, String product) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("goods.csv"),
            "product,columns\n" + product + ",1",
            Charset.forName(encoding));
    assertThatThrownBy(() -> Goods.read(file, ReadOptions.DEFAULT))
        .hasMessageContaining("--encoding");
  }

  @Test
  void aLongFileKeepsItsOrderAndAFaultFarDownNamesItsRow() throws IOException {
    String rows =
        IntStream.range(0, 30_000)
            .mapToObj(i -> "~p" + i + ",1")
            .collect(Collectors.joining("", "product,columns", ""));
    assertThat(
            Goods.read(goods(rows), ReadOptions.DEFAULT).stream().map(row -> row.get(0)).toList())
        .isEqualTo(IntStream.range(0, 30_000).mapToObj(i -> "p" + i).toList());

    Path unclosed = goods(rows + "~\"q,1");
    assertThatThrownBy(() -> Goods.read(unclosed, ReadOptions.DEFAULT))
        .hasMessageContaining("row 30002");
    Path wide = goods(rows.replace("p100,", "p".repeat(1001) + ","));
    assertThatThrownBy(() -> Goods.read(wide, ReadOptions.DEFAULT))
        .hasMessageContainingAll("row 102", "1,000 characters");
  }

  @ParameterizedTest
  @CsvSource({"GBK,爵鲤告鹃", "windows-1251,Склад", "IBM850,Süd", "x-MacRoman,Süd"})
  void aCodePageThatIsNamedOverridesTheDetector(String encoding, String product)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("goods.csv"),
            "product,columns\n" + product + ",1",
            Charset.forName(encoding));

    assertThat(Goods.read(file, ReadOptions.DEFAULT.withEncoding(encoding)).get(0))
        .startsWith(product);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "stock # product,class,pallets~p,c,1 # lanes",
        "stock # strip,depth,roll~s,1,r # rolls",
        "products # product,class~p,c # stacks",
        "products # product,turnover~p,1 # lanes",
        "settings # setting,value~rest_days,3 # routes"
      })
  void aTableThatSeveralKindsHaveIsToldByItsContent(String table, String text, String kind)
      throws IOException {
    Files.writeString(folder.resolve(table + ".csv"), text.replace('~', '\n'));
    assertThat(
            DataSetReader.fitting(
                folder,
                "case",
                Catalog.kinds(),
                SiteKind::schema,
                ReadOptions.DEFAULT,
                Allowance.UNLIMITED))
        .containsExactly(Catalog.kind(kind));
  }

  @Test
  void aZipMayHoldAFolderAndLitterButNoLongCell() throws IOException {
    assertThat(Goods.read(zip("p"), ReadOptions.DEFAULT).get(0)).startsWith("p", "1");
    Path tooLong = zip("p".repeat(1001));
    assertThatThrownBy(() -> Goods.read(tooLong, ReadOptions.DEFAULT))
        .hasMessageContainingAll("row 2", "1,000 characters");
  }

  private Path zip(String product) throws IOException {
    Path body = folder.resolve("body");
    try (var zip = new ZipOutputStream(Files.newOutputStream(body))) {
      for (String name : List.of("__MACOSX/export/._goods.csv", "export/Goods 2026-03-02.csv")) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(("product,columns\n" + product + ",1").getBytes(StandardCharsets.UTF_8));
      }
    }
    return body;
  }

  @Test
  void aWorkbookWithAPasswordIsNamed() throws IOException {
    Path file = folder.resolve("goods.xlsx");
    try (var container = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(file)) {
      container.createDocument(new ByteArrayInputStream(new byte[64]), "EncryptedPackage");
      container.writeFilesystem(out);
    }
    assertThatThrownBy(() -> Goods.read(file, ReadOptions.DEFAULT))
        .hasMessageContaining("it is protected by a password");
  }

  @Test
  void thousandsAreReadWhereTheSignsAgree() throws IOException {
    assertThat(Goods.read(goods("product;columns~a;1.200"), ReadOptions.DEFAULT).get(0))
        .startsWith("a", "1200");
  }

  @Test
  void anUnknownHeaderIsOfferedForMatchingAndTheMatchCanBeStored() throws IOException {
    Path file = goods("product,Colli~a,2");
    assertThatThrownBy(() -> Goods.read(file, ReadOptions.DEFAULT))
        .isInstanceOfSatisfying(
            BadInputException.class,
            refusal ->
                assertThat(refusal.unmatched())
                    .containsExactly(
                        new UnmatchedColumns(
                            "goods", file.toString(), "", List.of("columns"), List.of("Colli"))));
    String stored = Json.write(ReadOptions.DEFAULT.withColumn("goods", "Colli", "columns"));
    assertThat(Goods.read(file, Json.read(stored, ReadOptions.class)).get(0)).startsWith("a", "2");
  }

  @Test
  void cellsAndReferencesAreReportedTogether() throws IOException {
    Files.writeString(
        folder.resolve("stacks.csv"), "stack,block,position,department,capacity\nB07-03,B,1,D,x\n");
    Files.writeString(folder.resolve("pins.csv"), "product,stack\np,B7-03\nq,b07-03\n");
    assertThatThrownBy(() -> DataSetReader.read(folder, StackTables.SCHEMA))
        .hasMessageContainingAll("\"x\" is not a number", "Did you mean \"B07-03\"?")
        .hasMessageNotContaining("b07-03");
  }

  @Test
  void likelySlipsAreWarnedOf() throws IOException {
    Files.writeString(
        folder.resolve("stacks.csv"),
        "stack,block,position,department,capacity,blockd\nA,B,1,Nord,8,x\nB,B,2,nord,8,\n");
    Files.writeString(folder.resolve("preferences.csv"), "class,department,delta\n");
    Files.writeString(folder.resolve("stok.csv"), "stack\n");
    assertThat(
            Message.join(
                    " ",
                    DataSetReader.read(folder, StackTables.SCHEMA, ReadOptions.DEFAULT).warnings())
                .text())
        .contains("Did you mean \"stock\"?", "Did you mean blocked?", "\"nord\" and \"Nord\"");
  }

  @Test
  void aFormIsCheckedLikeAFile() {
    assertThat(
            RowParser.row(
                Goods.SPEC,
                Map.of("product", " a ", "columns", "12,00", "weight", "1.125", "blocked", "ja"),
                ReadOptions.DEFAULT))
        .containsExactly("a", "12", "1.125", "", "", "yes");
    assertThatThrownBy(() -> RowParser.cell(Column.whole("columns"), "-1", ReadOptions.DEFAULT))
        .hasMessageContaining("below 0");
  }

  private Path goods(String text) throws IOException {
    return Files.writeString(folder.resolve("goods.csv"), text.replace('~', '\n'));
  }
}
