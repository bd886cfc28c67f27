package io.stackyard.stacks.web.paper;

import com.lowagie.text.Element;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import io.stackyard.message.Words;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.BatchQueue;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Stock;
import io.stackyard.web.parts.NaturalOrder;
import java.util.List;
import java.util.Map;

/** The drivers' list: each product's stacks in order, with counts, barcodes and tick boxes. */
final class PutAwayPdf {
  private static final float[] WIDTHS = {30, 150, 50, 50, 195, 40};

  /** A product with more stacks than this may run over the end of a page. */
  private static final int KEPT_TOGETHER = 6;

  record Heading(String site, String day, long run, boolean released, boolean changesOnly) {
    String title() {
      return changesOnly ? "pdf.title.changes" : "pdf.title";
    }
  }

  private final Words words;
  private final BatchQueue batches;
  private final Heading heading;
  private final Paper paper;

  PutAwayPdf(Words words, BatchQueue batches, Heading heading) {
    this.batches = batches;
    this.words = words;
    this.heading = heading;
    paper =
        new Paper(
            words.of(heading.title()) + ", " + heading.day(),
            page ->
                words.of(
                    heading.released() ? "pdf.footer" : "pdf.footer.draft",
                    heading.site(),
                    heading.day(),
                    heading.run(),
                    page));
  }

  /** A product without allotments is printed as finished, so that its old page is thrown away. */
  byte[] write(Map<String, List<Allotment>> products, Layout layout, Stock stock) {
    paper.head(words.of(heading.title()), heading.site() + " · " + heading.day());
    if (heading.changesOnly()) {
      paper.notice(words.of("pdf.changes"));
    }
    if (!heading.released()) {
      paper.notice(words.of("pdf.draft"));
    }
    int unplaced =
        products.values().stream()
            .flatMap(List::stream)
            .filter(Allotment::inSideArea)
            .mapToInt(Allotment::columns)
            .sum();
    if (unplaced > 0) {
      paper.notice(words.of("today.unplaced", unplaced));
    }
    for (String product : products.keySet().stream().sorted(NaturalOrder.NAMES).toList()) {
      List<Allotment> own = products.getOrDefault(product, List.of());
      if (own.isEmpty()) {
        paper.notice(words.of("pdf.finished", product));
      } else {
        paper.add(table(own, layout, stock));
      }
    }
    return paper.finish();
  }

  private PdfPTable table(List<Allotment> sequence, Layout layout, Stock stock) {
    PdfPTable table = Paper.table(WIDTHS);
    table.setHeaderRows(2);
    table.setKeepTogether(sequence.size() <= KEPT_TOGETHER);
    addHeadings(table, sequence);
    int order = 0;
    for (Allotment step : sequence) {
      if (step.inSideArea()) {
        PdfPCell rest =
            Paper.left(withBatches(paper.bold(words.of("pdf.unplaced", step.columns()), 12), step));
        rest.setColspan(WIDTHS.length - 1);
        table.addCell(rest);
      } else {
        table.addCell(paper.number(++order));
        table.addCell(Paper.left(withBatches(where(step, layout, stock), step)));
        table.addCell(paper.count(step.ground()));
        table.addCell(paper.count(step.top()));
        table.addCell(paper.barcode(step.stack()));
      }
      table.addCell(paper.tickBox());
    }
    return table;
  }

  private Phrase where(Allotment step, Layout layout, Stock stock) {
    int index = layout.indexOf(step.stack());
    Stack stack = layout.stack(index);
    Phrase name = paper.bold(stack.name(), 13);
    String key = stock.isEmpty(layout, index) ? "pdf.where" : "pdf.where.open";
    name.add(paper.small("\n" + words.of(key, stack.department(), stack.block())));
    if (step.top() > 0) {
      name.add(paper.text("\n" + words.of("pdf.beside", step.beside()), 9));
    }
    return name;
  }

  private Phrase withBatches(Phrase line, Allotment step) {
    for (Demand part : batches.take(step.goods(), step.columns())) {
      if (part.batch().named()) {
        line.add(
            paper.text("\n" + words.of("batch.columns", part.batch().code(), part.columns()), 9));
      }
    }
    return line;
  }

  private void addHeadings(PdfPTable table, List<Allotment> sequence) {
    int columns = sequence.stream().mapToInt(Allotment::columns).sum();
    paper.band(table, sequence.get(0).product(), words.of("today.columns", columns));
    table.addCell(paper.heading(words.of("pdf.order"), Element.ALIGN_RIGHT));
    table.addCell(paper.heading(words.of("pdf.stack"), Element.ALIGN_LEFT));
    table.addCell(paper.heading(words.of("pdf.ground"), Element.ALIGN_RIGHT));
    table.addCell(paper.heading(words.of("pdf.top"), Element.ALIGN_RIGHT));
    table.addCell(Paper.blank());
    table.addCell(paper.heading(words.of("pdf.done"), Element.ALIGN_CENTER));
  }
}
