package io.stackyard.tables.grid;

import io.stackyard.tables.BadInputException;
import io.stackyard.tables.FileFault;
import io.stackyard.tables.container.Archives;
import io.stackyard.tables.container.Content;
import io.stackyard.tables.container.InputFile;
import io.stackyard.tables.container.TextFile;
import io.stackyard.tables.values.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** One sheet of the XML spreadsheet of Excel 2003, streamed. */
final class XmlGrid extends Grid {
  private static final Pattern DECLARED = Pattern.compile("encoding=[\"'](\\w[\\w-]*)");
  private static final int MOST_SHEETS = 100;

  private record Book(TextFile text, Map<String, String> formats, WorkbookNumbers numbers) {}

  private final Book book;
  private final int index;
  private boolean hidden;

  private XmlGrid(Book book, String sheet, int index) {
    super(book.text().input().name(), sheet);
    this.book = book;
    this.index = index;
  }

  static List<Grid> open(InputFile input, String encoding) throws IOException {
    Book book =
        new Book(
            TextFile.declaring(input, DECLARED, encoding),
            new HashMap<>(),
            new WorkbookNumbers(false));
    List<XmlGrid> sheets = new ArrayList<>();
    try (RowGuard text = RowGuard.open(book.text());
        Xml xml = new Xml(text)) {
      String style = "";
      while (xml.nextWithin("")) {
        switch (xml.name()) {
          case "Style" -> style = xml.attribute("ID");
          case "NumberFormat" -> book.formats().put(style, xml.attribute("Format"));
          case "Worksheet" -> sheets.add(new XmlGrid(book, xml.attribute("Name"), sheets.size()));
          case "Row" -> text.rowEnded();
          case "Visible" -> {
            if (!sheets.isEmpty()) {
              sheets.get(sheets.size() - 1).hidden = xml.text().contains("Hidden");
            }
          }
          default -> {}
        }
      }
    } catch (XMLStreamException e) {
      throw Archives.damaged(input.name());
    }
    // Each sheet is reached by reading those before it.
    if (sheets.size() > MOST_SHEETS) {
      throw BadInputException.inFile(
          input.name(), FileFault.TOO_MANY_SHEETS.message(), Content.SAVE_AS);
    }
    return List.copyOf(sheets);
  }

  @Override
  public boolean isHidden() {
    return hidden;
  }

  @Override
  public String format() {
    return "XML spreadsheet";
  }

  @Override
  public void scan(Visitor visitor) {
    // Opening has held the rows to their limit.
    try (RowGuard text = RowGuard.open(book.text());
        Xml xml = new Xml(text)) {
      for (int sheets = 0; sheets <= index && xml.nextWithin(""); text.rowEnded()) {
        sheets += xml.is("Worksheet") ? 1 : 0;
      }
      Merges merges = new Merges();
      for (int number = 0; xml.nextWithin("Worksheet"); text.rowEnded()) {
        if (xml.is("Row")) {
          number = xml.number("Index", number + 1);
          if (!offer(visitor, line(xml, number, merges))) {
            return;
          }
        }
      }
    } catch (XMLStreamException | NumberFormatException e) {
      throw Archives.damaged(file);
    } catch (IOException e) {
      throw book.text().unreadable(e);
    }
  }

  private Line line(Xml xml, int number, Merges merges) throws XMLStreamException {
    List<Cell> cells = new ArrayList<>();
    int column = 0;
    int next = 0;
    String format = "";
    while (xml.nextWithin("Row")) {
      if (xml.is("Cell")) {
        column = xml.number("Index", next + 1) - 1;
        next = column + 1 + xml.number("MergeAcross", 0);
        format = book.formats().getOrDefault(xml.attribute("StyleID"), "");
        merges.add(new Merges.Region(column, number, number + xml.number("MergeDown", 0)));
      } else if (xml.is("Comment")) {
        xml.text();
      } else if (xml.is("Data")) {
        put(cells, column, convert(xml.attribute("Type"), xml.text(), format));
      }
    }
    return merges.line(number, cells);
  }

  private Cell convert(String type, String text, String format) {
    if (text.isBlank()) {
      return Cell.BLANK;
    }
    return switch (type) {
      case "Number" ->
          book.numbers()
              .cell(
                  Double.parseDouble(text),
                  0,
                  switch (format) {
                    case "Percent" -> "0%";
                    case "Short Date", "Medium Date", "Long Date", "General Date" -> "yyyy-mm-dd";
                    default -> format;
                  });
      case "DateTime" -> Cell.of(Cell.Kind.DATE, text);
      case "Error" -> Cell.of(Cell.Kind.ERROR, text);
      default -> Cell.of(Cell.Kind.LITERAL, text);
    };
  }
}
