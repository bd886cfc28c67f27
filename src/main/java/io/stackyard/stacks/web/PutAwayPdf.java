package io.stackyard.stacks.web;

import static java.util.stream.Collectors.joining;

import com.lowagie.text.Chunk;
import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Image;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.BatchQueue;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Stock;
import io.stackyard.web.parts.NaturalOrder;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The drivers' list: each product's stacks in order, with counts, barcodes and tick boxes. */
final class PutAwayPdf {
  /** OpenPDF ships it. Unlike Helvetica it covers all Latin, Greek and Cyrillic names. */
  private static final String TYPEFACE = "font-fallback/LiberationSans-Regular.ttf";

  private static final float MARGIN = 40;
  private static final float[] WIDTHS = {30, 150, 50, 50, 195, 40};
  private static final Color GREY = new Color(0x555555);
  private static final Color BAND = new Color(0xE8E8E8);
  private static final Color RULE = new Color(0xAAAAAA);

  /** A product with more stacks than this may run over the end of a page. */
  private static final int KEPT_TOGETHER = 6;

  /** Messages in the reader's language. */
  interface Words {
    String of(String key, Object... values);
  }

  record Heading(String site, String day, long run, boolean released) {}

  private final Words words;
  private final BatchQueue batches;
  private final BaseFont typeface;

  PutAwayPdf(Words words, BatchQueue batches) throws IOException {
    this.batches = batches;
    this.words = words;
    typeface = BaseFont.createFont(TYPEFACE, BaseFont.IDENTITY_H, BaseFont.EMBEDDED);
  }

  /** A product without allotments is printed as finished, so that its old page is thrown away. */
  void write(
      Heading heading,
      Map<String, List<Allotment>> products,
      Layout layout,
      Stock stock,
      OutputStream out) {
    Document document = new Document(PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN + 10);
    PdfWriter writer = PdfWriter.getInstance(document, out);
    writer.setCloseStream(false);
    writer.setPageEvent(footer(heading));
    document.addTitle(words.of("pdf.title") + ", " + heading.day());
    document.open();
    document.add(new Paragraph(bold(words.of("pdf.title"), 20)));
    document.add(
        new Paragraph(
            18,
            text(heading.site() + " · " + heading.day(), 12, Color.BLACK).getContent(),
            new Font(typeface, 12)));
    if (!heading.released()) {
      document.add(notice(words.of("pdf.draft")));
    }
    int unplaced =
        products.values().stream()
            .flatMap(List::stream)
            .filter(Allotment::inSideArea)
            .mapToInt(Allotment::columns)
            .sum();
    if (unplaced > 0) {
      document.add(notice(words.of("today.unplaced", unplaced)));
    }
    for (String product : products.keySet().stream().sorted(NaturalOrder.NAMES).toList()) {
      List<Allotment> own = products.getOrDefault(product, List.of());
      document.add(
          own.isEmpty()
              ? notice(words.of("pdf.finished", product))
              : table(own, layout, stock, writer.getDirectContent()));
    }
    document.close();
  }

  private PdfPageEventHelper footer(Heading heading) {
    return new PdfPageEventHelper() {
      @Override
      public void onEndPage(PdfWriter writer, Document document) {
        String line =
            words.of(
                heading.released() ? "pdf.footer" : "pdf.footer.draft",
                heading.site(),
                heading.day(),
                heading.run(),
                writer.getPageNumber());
        ColumnText.showTextAligned(
            writer.getDirectContent(),
            Element.ALIGN_LEFT,
            text(line, 8, GREY),
            MARGIN,
            MARGIN - 12,
            0);
      }
    };
  }

  private PdfPTable notice(String message) {
    PdfPTable box = spaced(new PdfPTable(1));
    PdfPCell cell = cell(bold(message, 12), Element.ALIGN_LEFT);
    cell.setBorder(Rectangle.BOX);
    cell.setBorderColor(Color.BLACK);
    cell.setBorderWidth(1.5f);
    box.addCell(cell);
    return box;
  }

  private static PdfPTable spaced(PdfPTable table) {
    table.setWidthPercentage(100);
    table.setSpacingBefore(14);
    return table;
  }

  private PdfPTable table(
      List<Allotment> sequence, Layout layout, Stock stock, PdfContentByte canvas) {
    PdfPTable table = spaced(new PdfPTable(WIDTHS));
    table.setHeaderRows(2);
    table.setKeepTogether(sequence.size() <= KEPT_TOGETHER);
    addHeadings(table, sequence, canvas);
    int order = 0;
    for (Allotment step : sequence) {
      if (step.inSideArea()) {
        addUnplaced(table, step, canvas);
        continue;
      }
      int index = layout.indexOf(step.stack());
      Stack stack = layout.stack(index);
      Phrase name = bold(stack.name(), 13);
      name.add(
          text(
              "\n"
                  + words.of(
                      stock.isEmpty(layout, index) ? "pdf.where" : "pdf.where.open",
                      stack.department(),
                      stack.block()),
              8,
              GREY));
      if (step.top() > 0) {
        name.add(text("\n" + words.of("pdf.beside", step.beside()), 9, Color.BLACK));
      }
      addBatches(name, step);
      table.addCell(cell(text(Integer.toString(++order), 11, GREY), Element.ALIGN_RIGHT));
      table.addCell(cell(name, Element.ALIGN_LEFT));
      table.addCell(count(step.ground()));
      table.addCell(count(step.top()));
      table.addCell(picture(Barcodes.of(stack.name(), canvas)));
      table.addCell(picture(Optional.of(tickBox(canvas))));
    }
    return table;
  }

  private void addBatches(Phrase line, Allotment step) {
    for (Demand part : batches.take(step.goods(), step.columns())) {
      if (!part.batch().code().isEmpty()) {
        line.add(
            text(
                "\n" + words.of("batch.columns", part.batch().code(), part.columns()),
                9,
                Color.BLACK));
      }
    }
  }

  private void addUnplaced(PdfPTable table, Allotment step, PdfContentByte canvas) {
    Phrase line = bold(words.of("pdf.unplaced", step.columns()), 12);
    addBatches(line, step);
    PdfPCell rest = cell(line, Element.ALIGN_LEFT);
    rest.setColspan(WIDTHS.length - 1);
    table.addCell(rest);
    table.addCell(picture(Optional.of(tickBox(canvas))));
  }

  private void addHeadings(PdfPTable table, List<Allotment> sequence, PdfContentByte canvas) {
    int columns = sequence.stream().mapToInt(Allotment::columns).sum();
    Phrase title = bold(sequence.get(0).product(), 15);
    title.add(text("\n" + words.of("today.columns", columns), 10, Color.BLACK));
    PdfPCell product = cell(title, Element.ALIGN_LEFT);
    product.setColspan(4);
    product.setBackgroundColor(BAND);
    for (PdfPCell cell :
        List.of(
            product,
            picture(Barcodes.of(sequence.get(0).product(), canvas)),
            picture(Optional.empty()))) {
      cell.setBorder(Rectangle.TOP | Rectangle.BOTTOM);
      cell.setBorderColor(Color.BLACK);
      cell.setBorderWidth(1);
      table.addCell(cell);
    }
    table.addCell(heading("pdf.order", Element.ALIGN_RIGHT));
    table.addCell(heading("pdf.stack", Element.ALIGN_LEFT));
    table.addCell(heading("pdf.ground", Element.ALIGN_RIGHT));
    table.addCell(heading("pdf.top", Element.ALIGN_RIGHT));
    table.addCell(picture(Optional.empty()));
    table.addCell(heading("pdf.done", Element.ALIGN_CENTER));
  }

  private PdfPCell heading(String key, int alignment) {
    PdfPCell cell = cell(text(words.of(key), 8, GREY), alignment);
    cell.setPaddingTop(2);
    cell.setPaddingBottom(4);
    return cell;
  }

  private PdfPCell count(int columns) {
    return cell(
        columns == 0 ? text("–", 13, GREY) : bold(Integer.toString(columns), 13),
        Element.ALIGN_RIGHT);
  }

  private static Image tickBox(PdfContentByte canvas) {
    PdfTemplate box = canvas.createTemplate(16, 16);
    box.rectangle(1, 1, 14, 14);
    box.stroke();
    return Image.getInstance(box);
  }

  private static PdfPCell picture(Optional<Image> image) {
    PdfPCell cell =
        ruled(
            image.map(shown -> new PdfPCell(shown, false)).orElseGet(PdfPCell::new),
            Element.ALIGN_CENTER);
    cell.setPadding(image.isPresent() ? 6 : 0);
    return cell;
  }

  private static PdfPCell cell(Phrase phrase, int alignment) {
    PdfPCell cell = ruled(new PdfPCell(phrase), alignment);
    cell.setLeading(2, 1);
    cell.setPadding(5);
    cell.setPaddingTop(1);
    cell.setPaddingBottom(7);
    return cell;
  }

  private static PdfPCell ruled(PdfPCell cell, int alignment) {
    cell.setHorizontalAlignment(alignment);
    cell.setVerticalAlignment(Element.ALIGN_MIDDLE);
    cell.setBorder(Rectangle.BOTTOM);
    cell.setBorderColor(RULE);
    return cell;
  }

  private Phrase bold(String content, float size) {
    return phrase(content, new Font(typeface, size, Font.BOLD));
  }

  private Phrase text(String content, float size, Color colour) {
    return phrase(content, new Font(typeface, size, Font.NORMAL, colour));
  }

  /** A letter that the typeface lacks would vanish, and two names could then look the same. */
  private Phrase phrase(String content, Font font) {
    String printable =
        content
            .codePoints()
            .mapToObj(
                letter ->
                    letter == '\n' || typeface.charExists(letter)
                        ? Character.toString(letter)
                        : "[U+%04X]".formatted(letter))
            .collect(joining());
    return new Phrase(new Chunk(printable, font));
  }
}
