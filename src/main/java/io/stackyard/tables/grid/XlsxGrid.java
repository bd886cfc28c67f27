package io.stackyard.tables.grid;

import io.stackyard.tables.InputLimits;
import io.stackyard.tables.container.Archives;
import io.stackyard.tables.values.Accidents;
import io.stackyard.tables.values.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** One sheet of an XLSX workbook, streamed. */
final class XlsxGrid extends Grid {
  private static final Pattern RANGE =
      Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");

  private final XlsxBook book;
  private final Archives.Part part;
  private @Nullable List<Merges.Region> regions;

  XlsxGrid(XlsxBook book, String name, Archives.Part part) {
    super(book.file, name);
    this.book = book;
    this.part = part;
  }

  @Override
  public String format() {
    return WorkbookNumbers.describe("XLSX", book.from1904);
  }

  @Override
  public long mostRows() {
    return part.rows();
  }

  @Override
  public boolean mayExceedLimits() {
    return part.rows() > InputLimits.ROWS;
  }

  @Override
  public void scan(Visitor visitor) {
    try (Xml xml = book.part(part.name())) {
      Merges merges = new Merges();
      regions().forEach(merges::add);
      for (int number = 0; xml.find("row"); ) {
        number = xml.number("r", number + 1);
        if (!offer(visitor, merges.line(number, cells(xml)))) {
          return;
        }
      }
    } catch (IOException | XMLStreamException | NumberFormatException e) {
      throw Archives.damaged(file);
    }
  }

  /** They stand behind the rows, so a sheet that has any is read twice. */
  private List<Merges.Region> regions() throws IOException, XMLStreamException {
    if (regions == null) {
      List<Merges.Region> found = new ArrayList<>();
      try (Xml xml = book.part(part.name())) {
        while (part.hasMerges() && found.size() < InputLimits.ROWS && xml.find("mergeCell")) {
          Matcher range = RANGE.matcher(xml.attribute("ref"));
          if (range.matches()) {
            found.add(
                new Merges.Region(
                    column(range.group(1)),
                    Integer.parseInt(range.group(2)),
                    Integer.parseInt(range.group(3))));
          }
        }
      }
      regions = found;
    }
    return regions;
  }

  private List<Cell> cells(Xml xml) throws XMLStreamException {
    List<Cell> cells = new ArrayList<>();
    for (int column = -1; xml.nextWithin("row"); ) {
      if (xml.is("c")) {
        String reference = xml.attribute("r");
        column = reference.isEmpty() ? column + 1 : column(reference);
        put(cells, column, cell(xml));
      }
    }
    return cells;
  }

  /** 0 for {@code A7}. */
  private static int column(String reference) {
    int column = 0;
    for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  private Cell cell(Xml xml) throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    String value = null;
    String formula = null;
    while (xml.nextWithin("c")) {
      switch (xml.name()) {
        case "v" -> value = XlsxBook.unescape(xml.text());
        case "f" -> formula = xml.text();
        case "is" -> value = XlsxBook.richText(xml);
        default -> {}
      }
    }
    if (value == null || value.isEmpty()) {
      // A formula that gave "" looks like one that was never calculated, but for these signs.
      boolean gaveBlank = value != null && type.equals("str") && !book.uncalculated;
      return formula == null || gaveBlank ? Cell.BLANK : new Cell(Cell.Kind.ERROR, "=" + formula);
    }
    return switch (type) {
      case "", "n" -> book.number(Double.parseDouble(value), style);
      case "s" -> book.string(Integer.parseInt(value.strip()));
      case "d" -> Cell.of(Cell.Kind.DATE, value);
      case "e" -> Cell.of(Cell.Kind.ERROR, value);
      case "b" ->
          new Cell(Cell.Kind.TEXT, Boolean.toString(value.equals("1") || value.equals("true")));
      default ->
          Cell.of(
              formula != null && Accidents.isFailedFormula(value)
                  ? Cell.Kind.ERROR
                  : Cell.Kind.LITERAL,
              value);
    };
  }
}
