package io.stackyard.tables.grid;

import io.stackyard.tables.InputLimits;
import io.stackyard.tables.container.InputFile;
import io.stackyard.tables.container.TextFile;
import io.stackyard.tables.values.Accidents;
import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/** The rows of all tables of a web page, streamed. Nothing that it links to is loaded. */
final class HtmlGrid extends Grid {
  private static final Pattern DECLARED = Pattern.compile("(?i)charset=[\"']?(\\w[\\w-]*)");

  private final TextFile source;

  private HtmlGrid(TextFile source, String sheet) {
    super(source.input().name(), sheet);
    this.source = source;
  }

  /** The encoding counts where the page is no Unicode, and declares no other. */
  static HtmlGrid open(InputFile input, String sheet, String encoding) throws IOException {
    return new HtmlGrid(TextFile.declaring(input, DECLARED, encoding), sheet);
  }

  @Override
  public String format() {
    return "web page, " + source.charset();
  }

  @Override
  public void scan(Visitor visitor) {
    Merges merges = new Merges();
    int number = 0;
    try (RowGuard text = RowGuard.open(source);
        StreamParser page = new StreamParser(Parser.htmlParser()).parse(text, "")) {
      for (Iterator<Element> elements = page.iterator(); elements.hasNext(); ) {
        Element element = elements.next();
        if (element.nameIs("tr")) {
          if (!offer(visitor, line(element, ++number, merges))) {
            return;
          }
          text.rowEnded();
          forget(element);
        } else if (element.nameIs("table")) {
          forget(element);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw source.unreadable(e);
    }
  }

  private static void forget(Element read) {
    for (Node before = read.previousSibling(); before != null; before = read.previousSibling()) {
      before.remove();
    }
    read.remove();
  }

  private static Line line(Element row, int number, Merges merges) {
    List<Cell> cells = new ArrayList<>();
    int column = 0;
    for (Element cell : row.children()) {
      if (cell.nameIs("td") || cell.nameIs("th")) {
        while (merges.covers(number, column)) {
          column++;
        }
        put(cells, column, convert(cell));
        int end = Math.min(column + span(cell, "colspan"), MOST_COLUMNS);
        for (; column < end; column++) {
          merges.add(new Merges.Region(column, number, number + span(cell, "rowspan") - 1));
        }
      }
    }
    return merges.line(number, cells);
  }

  private static int span(Element cell, String attribute) {
    return cell.hasAttr(attribute)
        ? Math.max(1, Math.min(InputLimits.ROWS, NumberUtils.toInt(cell.attr(attribute).strip())))
        : 1;
  }

  /** Pages for Excel give a number's value beside its text, which settles {@code 1.200}. */
  private static Cell convert(Element element) {
    Cell cell = Accidents.unescape(element.text());
    String value = element.attr("x:num");
    return Numbers.readsTwoWays(cell.text()) && NumberUtils.isParsable(value)
        ? new Cell(Cell.Kind.NUMBER, value, cell.text())
        : cell;
  }
}
