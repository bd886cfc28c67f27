package io.stackyard.stacks.web.paper;

import com.lowagie.text.Element;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.PdfPTable;
import io.stackyard.message.Words;
import io.stackyard.stacks.operation.outbound.Deliveries;

/** What is left to fetch for one delivery. Scanning its barcode opens it on a handheld. */
final class PickListPdf {
  private static final float[] WIDTHS = {30, 200, 50, 195, 40};

  private PickListPdf() {}

  static byte[] write(Paper paper, Words words, Deliveries.DeliveryView delivery, String about) {
    PdfPTable top = Paper.table(WIDTHS);
    paper.band(top, delivery.delivery(), about);
    paper.add(top);
    if (delivery.left() == 0 || !delivery.open()) {
      paper.notice(words.of(delivery.left() == 0 ? "pdf.picks.done" : "deliveries.lapsed"));
      return paper.finish();
    }
    int order = 0;
    for (Deliveries.DeliveryLine line : delivery.lines()) {
      if (!line.picks().isEmpty()) {
        PdfPTable table = headed(paper, words, line);
        for (Deliveries.Pick pick : line.picks()) {
          Phrase place = paper.bold(pick.stack(), 13);
          if (pick.batch() != null) {
            place.add(paper.text("\n" + words.of("batch.named", pick.batch()), 9));
          }
          table.addCell(paper.number(++order));
          table.addCell(Paper.left(place));
          table.addCell(paper.count(pick.columns()));
          table.addCell(paper.barcode(pick.stack()));
          table.addCell(paper.tickBox());
        }
        paper.add(table);
      }
      if (line.missing() > 0) {
        paper.notice(words.of("pdf.picks.short", line.product(), line.missing()));
      }
    }
    return paper.finish();
  }

  private static PdfPTable headed(Paper paper, Words words, Deliveries.DeliveryLine line) {
    PdfPTable table = Paper.table(WIDTHS);
    table.setHeaderRows(2);
    paper.band(table, line.product(), words.of("today.columns", line.columns() - line.picked()));
    table.addCell(paper.heading(words.of("pdf.order"), Element.ALIGN_RIGHT));
    table.addCell(paper.heading(words.of("pdf.stack"), Element.ALIGN_LEFT));
    table.addCell(paper.heading(words.of("column.columns"), Element.ALIGN_RIGHT));
    table.addCell(Paper.blank());
    table.addCell(paper.heading(words.of("pdf.done"), Element.ALIGN_CENTER));
    return table;
  }
}
