package io.stackyard.stacks.web.paper;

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
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** An A4 document in the making, with the type, rules and cells that all papers share. */
final class Paper {
  static final Color GREY = new Color(0x555555);

  /** OpenPDF ships it. Unlike Helvetica it covers all Latin, Greek and Cyrillic names. */
  private static final String TYPEFACE = "font-fallback/LiberationSans-Regular.ttf";

  private static final float MARGIN = 40;
  private static final Color BAND = new Color(0xE8E8E8);
  private static final Color RULE = new Color(0xAAAAAA);

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Document document = new Document(PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN + 10);
  private final PdfWriter writer = PdfWriter.getInstance(document, bytes);
  private final BaseFont typeface;

  /**
   * @param footer for the number of a page
   */
  Paper(String title, IntFunction<String> footer) {
    try {
      typeface = BaseFont.createFont(TYPEFACE, BaseFont.IDENTITY_H, BaseFont.EMBEDDED);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    writer.setPageEvent(
        new PdfPageEventHelper() {
          @Override
          public void onEndPage(PdfWriter pages, Document whole) {
            ColumnText.showTextAligned(
                pages.getDirectContent(),
                Element.ALIGN_LEFT,
                small(footer.apply(pages.getPageNumber())),
                MARGIN,
                MARGIN - 12,
                0);
          }
        });
    document.addTitle(title);
    document.open();
  }

  void head(String title, String about) {
    document.add(new Paragraph(bold(title, 20)));
    document.add(new Paragraph(18, text(about, 12).getContent(), new Font(typeface, 12)));
  }

  void add(PdfPTable table) {
    document.add(table);
  }

  byte[] finish() {
    document.close();
    return bytes.toByteArray();
  }

  void notice(String message) {
    PdfPTable box = table(1);
    PdfPCell cell = left(bold(message, 12));
    cell.setBorder(Rectangle.BOX);
    cell.setBorderColor(Color.BLACK);
    cell.setBorderWidth(1.5f);
    box.addCell(cell);
    add(box);
  }

  static PdfPTable table(float... widths) {
    PdfPTable table = new PdfPTable(widths);
    table.setWidthPercentage(100);
    table.setSpacingBefore(14);
    return table;
  }

  /** A row that names what a table is about, with its barcode in the last column but one. */
  void band(PdfPTable table, String name, String about) {
    Phrase title = bold(name, 15);
    title.add(text("\n" + about, 10));
    PdfPCell words = left(title);
    words.setColspan(table.getNumberOfColumns() - 2);
    words.setBackgroundColor(BAND);
    for (PdfPCell cell : List.of(words, barcode(name), blank())) {
      cell.setBorder(Rectangle.TOP | Rectangle.BOTTOM);
      cell.setBorderColor(Color.BLACK);
      cell.setBorderWidth(1);
      table.addCell(cell);
    }
  }

  PdfPCell heading(String words, int alignment) {
    PdfPCell cell = cell(small(words), alignment);
    cell.setPaddingTop(2);
    cell.setPaddingBottom(4);
    return cell;
  }

  PdfPCell number(int order) {
    return cell(
        phrase(Integer.toString(order), new Font(typeface, 11, Font.NORMAL, GREY)),
        Element.ALIGN_RIGHT);
  }

  PdfPCell count(int columns) {
    return cell(
        columns == 0 ? text("–", 13) : bold(Integer.toString(columns), 13), Element.ALIGN_RIGHT);
  }

  PdfPCell barcode(String name) {
    return barcode(name, 1);
  }

  /**
   * @param scale 1 for a list that is held in the hand
   */
  PdfPCell barcode(String name, float scale) {
    return Barcodes.of(name, writer.getDirectContent(), scale)
        .map(Paper::picture)
        .orElseGet(Paper::blank);
  }

  /** To tick, or to write a number in. */
  PdfPCell box(float width, float height) {
    PdfTemplate box = writer.getDirectContent().createTemplate(width + 2, height + 2);
    box.rectangle(1, 1, width, height);
    box.stroke();
    return picture(Image.getInstance(box));
  }

  PdfPCell tickBox() {
    return box(14, 14);
  }

  static PdfPCell blank() {
    return ruled(new PdfPCell(), Element.ALIGN_CENTER);
  }

  private static PdfPCell picture(Image image) {
    PdfPCell cell = ruled(new PdfPCell(image, false), Element.ALIGN_CENTER);
    cell.setPadding(6);
    return cell;
  }

  static PdfPCell left(Phrase phrase) {
    return cell(phrase, Element.ALIGN_LEFT);
  }

  static PdfPCell cell(Phrase phrase, int alignment) {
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

  Phrase bold(String content, float size) {
    return phrase(content, new Font(typeface, size, Font.BOLD));
  }

  /** As large as fits on one line, within bounds. */
  Phrase fitted(String content, float width, float least, float most) {
    float fits = width / Math.max(1, typeface.getWidthPoint(printable(content), 1));
    return bold(content, Math.max(least, Math.min(most, fits)));
  }

  Phrase text(String content, float size) {
    return phrase(content, new Font(typeface, size));
  }

  Phrase small(String content) {
    return phrase(content, new Font(typeface, 8, Font.NORMAL, GREY));
  }

  private Phrase phrase(String content, Font font) {
    return new Phrase(new Chunk(printable(content), font));
  }

  /** A letter that the typeface lacks would vanish, and two names could then look the same. */
  private String printable(String content) {
    return content
        .codePoints()
        .mapToObj(
            letter ->
                letter == '\n' || typeface.charExists(letter)
                    ? Character.toString(letter)
                    : "[U+%04X]".formatted(letter))
        .collect(Collectors.joining());
  }
}
