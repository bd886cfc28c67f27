package io.stackyard.stacks.web.paper;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.message.Message;
import io.stackyard.message.Words;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.BatchQueue;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.testing.Pdfs;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PutAwayPdfTest {
  private static String printed(int stacks, Demand... storage) throws IOException {
    Layout layout =
        Layout.byPosition(
            IntStream.rangeClosed(1, stacks)
                .mapToObj(i -> new Stack("B" + i + ".", "B", i, "North", 4, false))
                .toList());
    Plan plan =
        FirstFit.plan(new Day(Warehouse.of(layout), Stock.EMPTY, List.of(storage), List.of()));
    Words words =
        new Words() {
          @Override
          public String of(String key, Object... values) {
            return key + List.of(values);
          }

          @Override
          public String forDriver(Message message) {
            return message.text();
          }
        };
    return Pdfs.text(
        new PutAwayPdf(
                words,
                new BatchQueue(Handling.USUAL, List.of(storage)),
                new PutAwayPdf.Heading("mill", "Monday", 7, true, false))
            .write(
                Allotment.byProduct(Allotment.of(plan, layout, Stock.EMPTY)), layout, Stock.EMPTY));
  }

  @Test
  void eachStackNamesItsBatches() throws IOException {
    assertThat(
            printed(
                1,
                new Demand("Napkins", 3, Batch.of("L1")),
                new Demand("Napkins", 3, Batch.of("L2"))))
        .containsSubsequence("B1.", "L1, 3", "L2, 1", "pdf.unplaced", "L2, 2");
  }

  @Test
  void aLongSequenceRepeatsItsProductOnEachPageAndEndsWithWhatIsUnplaced() throws IOException {
    String text = printed(30, new Demand("Napkins", 240));
    assertThat(text)
        .containsSubsequence(IntStream.rangeClosed(1, 30).mapToObj(i -> "B" + i + ".").toList());
    assertThat(text.split("Napkins")).hasSizeGreaterThan(2);
    assertThat(text).contains("pdf.unplaced[4]", "Monday, 7, 2]", "pdf.beside[B1.]");
  }

  @Test
  void noLetterOfANameVanishes() throws IOException {
    assertThat(
            printed(
                3,
                new Demand("Łódź Бумага", 1),
                new Demand("纸A", 1),
                new Demand("é".repeat(1000), 1)))
        .contains("Łódź Бумага", "[U+7EB8]A", "ééé");
  }
}
