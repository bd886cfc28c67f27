package io.stackyard.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.tables.grid.WorkbookNumbers;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks and pages as programs other than Excel write them. */
class ExportFormatsTest {
  private static final String HEADER =
      "<row><c t='str'><v>product</v></c><c t='str'><v>columns</v></c><c t='str'><v>date</v></c></row>";

  @TempDir Path folder;

  /** In the strict form, without styles and without cell references. */
  private Path workbook(String rows) throws IOException {
    String links =
        "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'><Relationship Id='r'"
            + " Type='http://purl.oclc.org/ooxml/officeDocument/relationships/%s' Target='%s'/></Relationships>";
    String types =
        "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
            + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
            + "<Override PartName='/xl/workbook.xml' ContentType='%1$s.sheet.main+xml'/>"
            + "<Override PartName='/xl/one.xml' ContentType='%1$s.worksheet+xml'/></Types>";
    String main = "xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            types.formatted("application/vnd.openxmlformats-officedocument.spreadsheetml"),
            "_rels/.rels",
            links.formatted("officeDocument", "xl/workbook.xml"),
            "xl/_rels/workbook.xml.rels",
            links.formatted("worksheet", "/xl/one.xml"),
            "xl/workbook.xml",
            "<workbook "
                + main
                + " xmlns:r='http://purl.oclc.org/ooxml/officeDocument/relationships'>"
                + "<sheets><sheet name='goods' sheetId='1' r:id='r'/></sheets></workbook>",
            "xl/one.xml",
            "<worksheet " + main + "><sheetData>" + HEADER + rows + "</sheetData></worksheet>");
    Path file = folder.resolve("goods.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }

  private static List<List<String>> read(Path file) {
    return Goods.read(file, ReadOptions.DEFAULT).stream()
        .map(row -> List.of(row.get(0), row.get(1), row.get(3)))
        .toList();
  }

  @Test
  void escapesIsoDatesAndLinksToOtherWorkbooksAreRead() throws IOException {
    Path file =
        workbook(
            "<row><c t='inlineStr'><is><t>P1_x000D_</t></is></c><c><f>[1]Sheet1!A1</f><v>5</v></c>"
                + "<c t='d'><v>2026-03-02T00:00:00Z</v></c></row>");
    assertThat(read(file)).containsExactly(List.of("P1", "5", "2026-03-02"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"e", "str"})
  void aFailedFormulaIsNoProduct(String type) throws IOException {
    Path file =
        workbook(
            "<row><c t='" + type + "'><f>VLOOKUP(1,A:B,2)</f><v>#N/A</v></c><c><v>5</v></c></row>");
    assertThatThrownBy(() -> read(file))
        .hasMessageContainingAll("row 2", "formula without a value");
  }

  @Test
  void textThatLooksLikeAnEscapeReadsBack() throws IOException {
    Table table = Table.of(Goods.SPEC, List.of(List.of("a_x000D_b", "1", "", "", "", "")));
    Path file = Files.write(folder.resolve("goods.xlsx"), Goods.written(table, 3));
    assertThat(Goods.read(file, ReadOptions.DEFAULT)).isEqualTo(table.cells());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"00000;@|00417", "\"A-\"0000|A-0417", "00\\-000|00-417", "0_)|417", "#,##0|417"})
  void aCodeIsWhatItsFormatShows(String format, String code) {
    assertThat(new WorkbookNumbers(false).cell(417, 200, format).shown()).isEqualTo(code);
  }

  @Test
  void aWebPageKeepsItsMergedCellsAndItsCodePage() throws IOException {
    String page =
        "<html><meta charset=windows-1250><table><tr><th colspan=3>List<tr><th>date<th>product<th>qty"
            + "<tr><td rowspan=2>2026-03-02<td>Łódź&nbsp;<td x:num=1200>1.200<tr><td><b>b</b><td>2</table>";
    Path file =
        Files.writeString(folder.resolve("goods.xls"), page, Charset.forName("windows-1250"));
    assertThat(read(file))
        .containsExactly(List.of("Łódź", "1200", "2026-03-02"), List.of("b", "2", "2026-03-02"));
  }

  @Test
  void anEntityOpensNoOtherFile() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    String cell = "<Cell><Data>%s</Data></Cell>";
    String book =
        "<?xml version='1.0'?><!DOCTYPE Workbook [<!ENTITY e SYSTEM '%s'>]><Workbook><Worksheet>"
                .formatted(other.toUri())
            + ("<Row>" + cell + cell + "</Row>")
                .repeat(2)
                .formatted("product", "columns", "&e;", "1")
            + "</Worksheet></Workbook>";
    Path file = Files.writeString(folder.resolve("goods.xls"), book);
    assertThatThrownBy(() -> read(file))
        .hasMessageContaining("damaged")
        .hasMessageNotContaining("private");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<table><tr><td>%s</td></tr></table>",
        "<Workbook><Worksheet><Row><Cell><Data>%s</Data></Cell></Row></Worksheet></Workbook>"
      })
  void anEndlessCellIsRefused(String document) throws IOException {
    Path file =
        Files.writeString(folder.resolve("goods.xls"), document.formatted("x".repeat(3_000_000)));
    assertThatThrownBy(() -> read(file)).hasMessageContaining("1,000 characters");
  }

  @Test
  void aTemplateFormatsItsColumnsOfCodesAsText() throws IOException {
    Path file = folder.resolve("template.xlsx");
    try (var out = Files.newOutputStream(file)) {
      SheetWriter.xlsx(List.of(Sheet.template(Goods.SPEC)), out);
    }
    try (var zip = new ZipFile(file.toFile())) {
      assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
          .asString(UTF_8)
          .containsPattern("<col min=\"1\"[^>]* style=\"[1-9]")
          .doesNotContainPattern("<col min=\"2\"[^>]* style=\"[1-9]");
    }
  }
}
