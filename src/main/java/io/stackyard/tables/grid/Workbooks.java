package io.stackyard.tables.grid;

import static java.util.Objects.requireNonNull;

import com.github.pjfanning.xlsx.SharedStringsImplementationType;
import com.github.pjfanning.xlsx.StreamingReader;
import com.github.pjfanning.xlsx.impl.ooxml.OoxmlReader;
import io.stackyard.tables.Allowance;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.FileFault;
import io.stackyard.tables.container.Archives;
import io.stackyard.tables.container.Content;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Date1904Support;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;

/** Opens Excel's workbooks. A link to another one counts with its saved value. */
final class Workbooks {
  /** POI holds a whole XLS workbook in memory, and the texts of an XLSX one. */
  private static final int BYTES_PER_XLS_BYTE = 12;

  private static final int BYTES_PER_STRING_BYTE = 3;

  private Workbooks() {}

  static List<Grid> xls(Path path, String file, Allowance allowance) throws IOException {
    allowance.claimBytes(file, BYTES_PER_XLS_BYTE * Files.size(path));
    try (POIFSFileSystem container = new POIFSFileSystem(path.toFile(), true)) {
      if (container.getRoot().hasEntry("EncryptedPackage")) {
        throw new EncryptedDocumentException(file);
      }
      HSSFWorkbook book = new HSSFWorkbook(container, false);
      WorkbookNumbers numbers =
          new WorkbookNumbers(book.getInternalWorkbook().isUsing1904DateWindowing());
      return grids(
          book,
          sheet ->
              new SheetGrid(
                  new SheetGrid.Book(file, "XLS", numbers, false),
                  sheet,
                  new Archives.Part(sheet.getPhysicalNumberOfRows(), false)));
    } catch (EncryptedDocumentException e) {
      throw Archives.passwordProtected(file);
    } catch (OldExcelFormatException e) {
      throw BadInputException.inFile(file, FileFault.OLD_EXCEL.message(), Content.SAVE_AS);
    } catch (IOException | RuntimeException e) {
      throw BadInputException.inFile(
          file, FileFault.UNREADABLE_WORKBOOK.message(), Content.SAVE_AS);
    }
  }

  /**
   * @param parts the zip's entries, which have been held to the limits
   * @param opened takes what must be closed after the reading
   */
  static List<Grid> xlsx(
      ZipFile zip,
      String file,
      Map<String, Archives.Part> parts,
      Allowance allowance,
      Consumer<Closeable> opened) {
    zip.stream()
        .filter(entry -> entry.getName().endsWith("sharedStrings.xml"))
        .forEach(entry -> allowance.claimBytes(file, BYTES_PER_STRING_BYTE * entry.getSize()));
    // The limit is on the unpacked size. POI's own would refuse a long list of equal rows.
    ZipSecureFile.setMinInflateRatio(0);
    StreamingReader.Builder reader =
        StreamingReader.builder()
            .setIncludePhoneticRuns(false)
            .setSharedStringsImplementationType(SharedStringsImplementationType.CUSTOM_MAP_BACKED);
    try (OPCPackage container = OPCPackage.open(zip.getName(), PackageAccess.READ)) {
      OoxmlReader index = new OoxmlReader(reader, container, container.isStrictOoxmlFormat());
      Workbook book = reader.open(Path.of(zip.getName()).toFile());
      opened.accept(book);
      WorkbookNumbers numbers = new WorkbookNumbers(((Date1904Support) book).isDate1904());
      SheetGrid.Book shared = new SheetGrid.Book(file, "XLSX", numbers, isUncalculated(index));
      return grids(
          book,
          sheet -> {
            String part =
                index
                    .getSheetDataAt(book.getSheetIndex(sheet))
                    .getSheetPart()
                    .getPartName()
                    .getName();
            return new SheetGrid(shared, sheet, requireNonNull(parts.get(part.substring(1))));
          });
    } catch (IOException | OpenXML4JException | XMLStreamException | RuntimeException e) {
      throw Archives.damaged(file);
    }
  }

  /** Programs that write formulas without working them out ask Excel to do so. */
  private static boolean isUncalculated(OoxmlReader index)
      throws IOException, OpenXML4JException, XMLStreamException {
    try (Xml xml = new Xml(index.getWorkbookData())) {
      return xml.find("calcPr") && xml.isSet("fullCalcOnLoad");
    }
  }

  private static List<Grid> grids(Workbook book, Function<Sheet, Grid> grid) {
    return IntStream.range(0, book.getNumberOfSheets())
        .mapToObj(book::getSheetAt)
        .map(grid)
        .toList();
  }
}
