package io.stackyard.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.store.Detail;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.testing.Application;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a site remembers about its exports, and what it does with a doubtful or a huge one. */
class DeliveriesTest {
  private static final String COUNT =
      Yard.STOCK + "A1,P,2,2026-01-05\nA2,Q,2,2026-01-05\nA3,R,2,2026-01-05\n";

  private final Application app = Application.shared();
  private final Yard yard = new Yard(app);
  private final HeldDeliveries held = app.get(HeldDeliveries.class);

  private void deliver(String name, String text) throws IOException {
    Files.writeString(app.get(SiteFolders.class).inbox(yard.site()).resolve(name), text);
    app.get(Inbox.class).take(yard.site(), () -> false);
  }

  @Test
  void theInboxUsesWhatWasToldOnceAndTheJournalSaysWhatWasSkipped() throws IOException {
    app.get(Sites.class)
        .configure(
            yard.site(),
            "anna",
            all ->
                all.withReading(
                    all.reading()
                        .withFile("Export (3).csv", "shipping")
                        .withSide(List.of("DOCK*"))));
    deliver("Export (4).csv", "date,item,qty\n2026-01-06,P,2\n2026-01-06,Q,1\n,Total,3\n");
    assertThat(yard.journal().get(0).detail()).containsEntry("shipping", "+2 -0");
    assertThat(yard.journal().get(0).noted(Detail.NOTES))
        .contains("Export (4).csv row 4: skipped totals");
    deliver("night.csv", Yard.STOCK + "DOCK-1,P,2,2026-01-05\n");
    assertThat(yard.stock()).containsExactly("side P 2");
  }

  @Test
  void anUpheavalWaitsForAManager() throws IOException {
    deliver("stock.csv", COUNT);
    deliver("stock.csv", Yard.STOCK + "A1,P,2,2026-01-05\n");
    deliver("stock.csv", COUNT.replace("Q", "X").replace("R", "Y"));
    assertThat(yard.stock()).hasSize(3).contains("A2 Q 2");
    assertThat(held.of(yard.site()))
        .extracting(HeldDeliveries.Delivery::reason)
        .containsExactly(
            "The import removes 66% of the stock. Is the export complete?",
            "The import replaces 66% of the products by unknown ones. Are the codes right?");
    assertThat(yard.alerts()).contains(Alert.Kind.HELD_FILE);
    held.of(yard.site()).forEach(each -> held.reject(yard.site(), "anna", each.name()));
    assertThat(yard.alerts()).doesNotContain(Alert.Kind.HELD_FILE);
  }

  @Test
  void aStackWithTwoProductsIsTakenClosedOnceTheSiteAllowsIt() throws IOException {
    String mixed = Yard.STOCK + "A1,P,1,2026-01-05\nA1,Q,1,2026-01-06\n";
    deliver("stock.csv", mixed);
    assertThat(yard.stock()).containsExactly("A10 OLD 3");
    deliver("settings.csv", "setting,value\nmixed_stacks,yes\n");
    deliver("stock.csv", mixed);
    assertThat(yard.alerts()).contains(Alert.Kind.MIXED_STACK);
    DataSet data = app.get(TableHistory.class).data(yard.site());
    Warehouse warehouse = WarehouseMapping.warehouse(data);
    Stock stock = WarehouseMapping.stock(data, warehouse.layout());
    assertThat(stock.lots()).extracting(Lot::product).containsExactly("P", "Q");
    assertThat(stock.openStack(warehouse, Goods.of("P"))).isEmpty();
    assertThat(stock.openStack(warehouse, Goods.of("Q"))).isEmpty();
  }

  @Test
  void aTableBeyondTheHeapIsRefusedByNameWithTheHeapThatItNeeds() {
    try (ImportHeap heap = new ImportHeap(512L << 20)) {
      assertThatThrownBy(() -> heap.claimRows("shipping.csv", 1_900_000, 3))
          .hasMessageContainingAll("shipping.csv", "-Xmx1280m");
      heap.claimRows("shipping.csv", 500_000, 3);
    }
  }
}
