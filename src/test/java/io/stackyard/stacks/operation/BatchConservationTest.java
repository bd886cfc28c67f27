package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Runs;
import io.stackyard.stacks.catalog.Housekeeping;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.operation.books.StackDetail;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.HousekeepingMoves;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.reports.Recalls;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
import io.stackyard.tables.BadInputException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Books at random, beside a count of each batch that knows nothing of the bookings. */
@Tag("slow")
class BatchConservationTest {
  private static final List<String> BATCHES = List.of("L1", "L2", "L3");

  private final BatchYard site = new BatchYard();
  private final Map<String, Long> holds = new HashMap<>();
  private final Map<String, Long> received = new HashMap<>();
  private final Map<String, Long> shipped = new HashMap<>();
  private final Map<String, Long> missed = new HashMap<>();
  private final Set<String> done = new HashSet<>();
  private Runnable undo = () -> {};

  @ParameterizedTest
  @ValueSource(strings = {"yes", "no"})
  void columnsAreConservedForEachBatchAndHeldStockNeverLeaves(String mix) {
    site.set("mix_batches", mix);
    site.release("9,L1", "9,L2", "9,L3");
    BATCHES.forEach(batch -> putAway(site.next(batch), 1, batch));
    Random random = new Random(Long.getLong("seed", 1));
    for (int step = 0; step < 150; step++) {
      try {
        act(random);
      } catch (ConflictException | BadInputException refused) {
        done.add("refusal");
      }
      for (String batch : BATCHES) {
        assertThat(inStock(batch))
            .as("%s after step %s", batch, step)
            .isEqualTo(of(received, batch) - of(shipped, batch) - of(missed, batch));
      }
      if (mix.equals("no")) {
        Stock stock = site.stock();
        for (int stack = 0; stack < 10; stack++) {
          int index = stack;
          assertThat(
                  stock.lots("P").stream()
                      .filter(lot -> lot.place().isOn(index))
                      .flatMap(lot -> lot.batches().stream())
                      .distinct())
              .hasSizeLessThan(2);
        }
      }
    }
    for (String batch : BATCHES) {
      Recalls.Recall recall = site.recall(batch);
      assertThat(
              List.of(
                  recall.received(), recall.shipped(), recall.countDifferences(), recall.inStock()))
          .containsExactly(
              of(received, batch), of(shipped, batch), of(missed, batch), inStock(batch));
    }
    assertThat(done).contains("shipment", "move", "count", "housekeeping", "reversal", "refusal");
    site.assertSound();
  }

  private void act(Random random) {
    String batch = BATCHES.get(random.nextInt(BATCHES.size()));
    int columns = 1 + random.nextInt(3);
    String anywhere = random.nextInt(8) == 0 ? "side" : "A" + (1 + random.nextInt(9));
    List<String> rows = site.rows();
    String filled =
        rows.isEmpty() ? anywhere : rows.get(random.nextInt(rows.size())).split(" ", -1)[0];
    switch (random.nextInt(12)) {
      case 0, 1, 2 -> putAway(site.next(batch), columns, batch);
      case 3 -> putAway(anywhere, columns, batch);
      case 4, 5 -> left("shipment", shipped, () -> site.ship(columns, null));
      case 6 -> left("move", new HashMap<>(), () -> site.move(filled, anywhere, 1));
      case 7 -> {
        if (!rows.isEmpty()) {
          left(
              "count",
              missed,
              () ->
                  site.app
                      .get(Bookings.class)
                      .count(site.site(), Sender.of("clerk"), filled, "P", columns, null)
                      .entry());
        }
      }
      case 8, 9 -> undo.run();
      case 10 -> {
        Long hold = holds.remove(batch);
        if (hold != null) {
          site.lift(hold);
        } else if (holds.isEmpty()) {
          holds.put(batch, site.hold(batch, null));
        }
      }
      default -> housekeep();
    }
  }

  private void putAway(String stack, int columns, String batch) {
    Entry entry = site.load(stack, columns, batch).entry();
    received.merge(batch, (long) columns, Long::sum);
    undoable(entry, received, Map.of(batch, (long) columns));
  }

  /** Puts what the booking took out of the stock on an account. */
  private void left(String action, Map<String, Long> account, Supplier<Entry> booking) {
    Map<String, Long> gone = new HashMap<>();
    BATCHES.forEach(batch -> gone.put(batch, inStock(batch)));
    long all = site.stock().columns();
    Entry entry = booking.get();
    gone.replaceAll((batch, before) -> before - inStock(batch));
    if (action.equals("shipment")) {
      holds.keySet().forEach(held -> assertThat(gone).containsEntry(held, 0L));
      assertThat(all - site.stock().columns()).hasToString(entry.noted(StackDetail.COLUMNS));
    }
    gone.forEach((batch, columns) -> account.merge(batch, columns, Long::sum));
    done.add(action);
    undoable(entry, account, gone);
  }

  private void undoable(Entry entry, Map<String, Long> account, Map<String, Long> booked) {
    undo =
        () -> {
          site.reverse(entry);
          booked.forEach((batch, columns) -> account.merge(batch, -columns, Long::sum));
          done.add("reversal");
          undo = () -> {};
        };
  }

  private void housekeep() {
    List<String> held =
        site.rows().stream()
            .filter(row -> holds.keySet().stream().anyMatch(row::endsWith))
            .toList();
    Run run = site.app.run(site.site(), "housekeep");
    assertThat(run.error()).isNull();
    int moves = site.app.get(Runs.class).result(run, Housekeeping.class).moves().size();
    for (int move = 1; move <= moves; move++) {
      site.app.get(HousekeepingMoves.class).confirm(run, move, "driver");
      done.add("housekeeping");
    }
    assertThat(site.rows()).containsAll(held);
  }

  private long inStock(String batch) {
    return site.rows().stream()
        .filter(row -> row.endsWith(batch))
        .mapToLong(row -> Long.parseLong(row.split(" ", -1)[1]))
        .sum();
  }

  private static long of(Map<String, Long> account, String batch) {
    return account.getOrDefault(batch, 0L);
  }
}
