package io.stackyard.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.store.Entry;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.testing.Application;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ImportsTest {
  private final Application app = Application.shared();
  private final Yard yard = new Yard(app);

  @Test
  void replacesDatedListsDateByDateAndKeepsTheRest() {
    yard.take("storage", Yard.STORAGE + Yard.MONDAY + ",R,2\n");
    assertThat(yard.data().table(StackTables.STORAGE).cells())
        .containsExactly(
            List.of(Yard.MONDAY, "R", "2", "", "", ""),
            List.of(Yard.TUESDAY, "Q", "11", "", "", ""));
    assertThat(yard.stock()).containsExactly("A10 OLD 3");
  }

  @Test
  void theSameFilesTwiceChangeNothing() {
    String[] files = {
      "stock",
      Yard.STOCK + "A9,OLD,2,2026-01-05\n",
      "storage",
      Yard.STORAGE + Yard.MONDAY + ",R,2\n"
    };
    app.clock().set("2030-01-01T12:00:00Z");
    yard.take(files);
    List<Entry> once = yard.journal();
    yard.take(files);
    assertThat(yard.journal()).isEqualTo(once);
    yard.assertLedgerBalances();
  }

  @Test
  void aRefusedImportChangesNothing() {
    List<Entry> before = yard.journal();
    assertThatThrownBy(
            () ->
                yard.take(
                    "storage",
                    Yard.STORAGE + Yard.MONDAY + ",R,2\n",
                    "stock",
                    Yard.STOCK + "A1,X,5,2026-01-05\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("stock.csv row 2", "capacity is 4");
    assertThat(yard.journal()).isEqualTo(before);
  }

  @Test
  void aRefusedFirstImportLeavesNoSite() {
    Path onlyAList = Yard.files("storage", Yard.STORAGE + Yard.MONDAY + ",R,2\n");
    assertThatThrownBy(() -> app.take("half", onlyAList)).hasMessageContaining("stacks");
    assertThat(app.get(Sites.class).find("half")).isEmpty();
  }

  @Test
  void everyPastStateReadsBack() {
    Random random = new Random(1);
    Map<Instant, List<List<String>>> states = new LinkedHashMap<>();
    for (int edit = 0; edit < 80; edit++) {
      List<List<String>> rows = yard.data().table(StackTables.STORAGE).cells();
      List<String> seen =
          edit < 10 || random.nextBoolean() ? null : rows.get(random.nextInt(rows.size()));
      List<String> wanted =
          seen != null && random.nextBoolean() ? null : List.of(Yard.MONDAY, "P" + edit, "1");
      app.get(Edits.class).editRow(yard.site(), "someone", StackTables.STORAGE, seen, wanted);
      states.put(app.clock().instant(), yard.data().table(StackTables.STORAGE).cells());
    }
    Site site = yard.site();
    states.forEach(
        (moment, rows) ->
            assertThat(
                    app.get(TableHistory.class)
                        .dataAt(site, moment)
                        .table(StackTables.STORAGE)
                        .cells())
                .isEqualTo(rows));
  }

  @Test
  void theSecondOfTwoEditsOfOneRowIsTold() {
    Edits edits = app.get(Edits.class);
    List<String> seen = List.of(Yard.MONDAY, "P", "11", "", "", "");
    edits.editRow(
        yard.site(),
        "early",
        StackTables.STORAGE,
        seen,
        List.of(Yard.MONDAY, "P", "12", "", "", ""));
    assertThatThrownBy(
            () ->
                edits.editRow(
                    yard.site(),
                    "late",
                    StackTables.STORAGE,
                    seen,
                    List.of(Yard.MONDAY, "P", "13", "", "", "")))
        .isInstanceOf(ConflictException.class)
        .hasMessageContaining("by early");
  }
}
