package io.stackyard.tables.grid;

import io.stackyard.tables.BadInputException;
import io.stackyard.tables.FileFault;
import io.stackyard.tables.container.Archives;
import io.stackyard.tables.container.Content;
import io.stackyard.tables.values.Cell;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;

/** One sheet of an Excel 97 to 2003 workbook, which has at most 65,536 rows. */
final class XlsGrid extends Grid {
  private final HSSFSheet source;
  private final boolean from1904;

  private XlsGrid(String file, HSSFSheet source) {
    super(file, source.getSheetName());
    this.source = source;
    this.from1904 = source.getWorkbook().getInternalWorkbook().isUsing1904DateWindowing();
  }

  static List<Grid> open(Path path, String name) {
    try (POIFSFileSystem container = new POIFSFileSystem(path.toFile(), true)) {
      if (container.getRoot().hasEntry("EncryptedPackage")) {
        throw new EncryptedDocumentException(name);
      }
      HSSFWorkbook book = new HSSFWorkbook(container, false);
      List<Grid> grids = new ArrayList<>();
      for (int i = 0; i < book.getNumberOfSheets(); i++) {
        grids.add(new XlsGrid(name, book.getSheetAt(i)));
      }
      return grids;
    } catch (EncryptedDocumentException e) {
      throw Archives.passwordProtected(name);
    } catch (OldExcelFormatException e) {
      throw BadInputException.inFile(name, FileFault.OLD_EXCEL.message(), Content.SAVE_AS);
    } catch (IOException | RuntimeException e) {
      throw BadInputException.inFile(
          name, FileFault.UNREADABLE_WORKBOOK.message(), Content.SAVE_AS);
    }
  }

  @Override
  public String format() {
    return WorkbookNumbers.describe("XLS", from1904);
  }

  @Override
  public void scan(Visitor visitor) {
    Merges merges = new Merges();
    for (CellRangeAddress range : source.getMergedRegions()) {
      merges.add(
          new Merges.Region(
              range.getFirstColumn(), range.getFirstRow() + 1, range.getLastRow() + 1));
    }
    for (Row row : source) {
      List<Cell> cells = new ArrayList<>();
      try {
        for (int i = 0; i < row.getLastCellNum(); i++) {
          cells.add(row.getCell(i) == null ? Cell.BLANK : convert(row.getCell(i)));
        }
      } catch (RuntimeException e) {
        throw Archives.damaged(file);
      }
      if (!offer(visitor, merges.line(row.getRowNum() + 1, cells))) {
        return;
      }
    }
  }

  private Cell convert(org.apache.poi.ss.usermodel.Cell cell) {
    boolean formula = cell.getCellType() == CellType.FORMULA;
    CellStyle style = cell.getCellStyle();
    return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
      case NUMERIC ->
          WorkbookNumbers.cell(
              cell.getNumericCellValue(),
              style.getDataFormat(),
              style.getDataFormatString(),
              from1904);
      case STRING -> Cell.of(Cell.Kind.LITERAL, cell.getStringCellValue());
      case BOOLEAN -> new Cell(Cell.Kind.TEXT, Boolean.toString(cell.getBooleanCellValue()));
      case ERROR ->
          new Cell(Cell.Kind.ERROR, FormulaError.forInt(cell.getErrorCellValue()).getString());
      default -> Cell.BLANK;
    };
  }
}
