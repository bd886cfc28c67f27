package io.stackyard.stacks.web.paper;

import com.lowagie.text.Element;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import io.stackyard.message.Words;
import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.operation.floor.Contents;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The papers that have a part for each place.
 *
 * @param areas the side area and the sortation area, where they are wanted
 */
record StackPapers(Paper paper, Words words, List<Stack> stacks, List<Location> areas) {
  /** Four to a page, with bars of 1 mm, which are read from a forklift's seat. */
  private static final float LABEL_HEIGHT = 186;

  private static final float LABEL_SCALE = 2.8f;
  private static final float LABEL_WIDTH = 480;

  byte[] labels() {
    PdfPTable table = Paper.table(1);
    table.setSpacingBefore(0);
    stacks.forEach(
        stack ->
            table.addCell(
                label(stack.name(), words.of("pdf.where", stack.department(), stack.block()))));
    areas.forEach(area -> table.addCell(label(area.stack(), words.of("pdf.area." + area.stack()))));
    paper.add(table);
    return paper.finish();
  }

  private PdfPCell label(String name, String where) {
    PdfPTable parts = new PdfPTable(1);
    for (PdfPCell part :
        List.of(
            Paper.cell(paper.fitted(name, LABEL_WIDTH, 10, 64), Element.ALIGN_CENTER),
            paper.barcode(name, LABEL_SCALE),
            Paper.cell(paper.text(where, 10), Element.ALIGN_CENTER))) {
      part.setBorder(Rectangle.NO_BORDER);
      parts.addCell(part);
    }
    PdfPCell whole = new PdfPCell(parts);
    whole.setMinimumHeight(LABEL_HEIGHT);
    whole.setBorderColor(Paper.GREY);
    return whole;
  }

  /** A row for each product and batch of a place, and for each empty stack. */
  byte[] countSheet(Book book, Layout layout) {
    PdfPTable table = Paper.table(80, 185, 150, 40, 60);
    table.setHeaderRows(1);
    table.addCell(paper.heading(words.of("pdf.stack"), Element.ALIGN_LEFT));
    table.addCell(Paper.blank());
    table.addCell(paper.heading(words.of("pdf.count.product"), Element.ALIGN_LEFT));
    table.addCell(paper.heading(words.of("pdf.count.book"), Element.ALIGN_RIGHT));
    table.addCell(paper.heading(words.of("pdf.count.counted"), Element.ALIGN_CENTER));
    Set<Location> places = new LinkedHashSet<>();
    for (Stack stack : stacks) {
      places.add(Location.ground(stack.name()));
      layout.topsOn(layout.indexOf(stack.name())).stream()
          .map(layout::location)
          .filter(top -> book.piles().at(top).columns() > 0)
          .forEach(places::add);
    }
    places.addAll(areas);
    for (Location place : places) {
      List<Contents.Content> there = Contents.at(book, place);
      (there.isEmpty()
              ? List.of(new Contents.Content(place.toString(), "", null, 0, List.of()))
              : there)
          .forEach(content -> addRow(table, content));
    }
    paper.add(table);
    return paper.finish();
  }

  private void addRow(PdfPTable table, Contents.Content content) {
    Phrase goods = paper.text(content.product(), 11);
    if (content.batch() != null) {
      goods.add(paper.text("\n" + words.of("batch.named", content.batch()), 9));
    }
    table.addCell(Paper.left(paper.bold(content.place(), 11)));
    table.addCell(paper.barcode(content.place()));
    table.addCell(Paper.left(goods));
    table.addCell(paper.count(content.columns()));
    table.addCell(paper.box(42, 19));
  }
}
