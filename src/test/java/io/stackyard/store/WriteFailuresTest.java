package io.stackyard.store;

import static io.stackyard.testing.Application.MANAGER;
import static io.stackyard.testing.Application.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.jobs.Maintenance;
import io.stackyard.jobs.Startup;
import io.stackyard.operation.Audit;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.testing.Application;
import io.stackyard.testing.Databases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** H2 on a disk that fails. More trials: {@code -Dstackyard.test.failures=200}. */
@Tag("slow")
class WriteFailuresTest {
  private static final long SEED = Long.getLong("stackyard.test.seed", 17);
  private static final int TRIALS = Integer.getInteger("stackyard.test.failures", 24);
  private static final Logger ROOT_LOG = Logger.getLogger("");
  private static final FaultyDisk DISK = new FaultyDisk(SEED);
  private static Application app;

  private final Yard yard = new Yard(app);
  private final Site site = yard.site();
  private final AtomicInteger counter = new AtomicInteger();
  private final List<Entry> booked = new CopyOnWriteArrayList<>();
  private final List<String> imported = new CopyOnWriteArrayList<>();
  private final List<Run> queued = new CopyOnWriteArrayList<>();
  private final Path backup = Databases.folder().resolve("backup.zip");

  @BeforeAll
  static void start() {
    app = Application.on(DISK.under(Home.of(Databases.folder(), null)));
    ROOT_LOG.setLevel(Boolean.getBoolean("stackyard.test.log") ? Level.WARNING : Level.OFF);
  }

  @AfterAll
  static void stop() {
    DISK.close();
    app.close();
    ROOT_LOG.setLevel(Level.WARNING);
  }

  @Test
  void whatWasAcknowledgedOutlastsEveryFailureAndTheServerGoesOn() throws Exception {
    Random random = new Random(SEED);
    List<Runnable> others = List.of(this::book, this::importList, this::backUp, this::book);
    for (int trial = 0; trial < TRIALS; trial++) {
      FaultyDisk.Fault fault = FaultyDisk.Fault.values()[trial % FaultyDisk.Fault.values().length];
      int before = DISK.failures();
      boolean withRun = trial % 8 == 7;
      if (withRun) {
        requestRun();
      }
      DISK.failAfter(random.nextInt(80), fault);

      Stream.of(this::book, others.get(trial % others.size()))
          .map(
              work ->
                  CompletableFuture.runAsync(
                      () -> repeatUntilFailure(work, before), task -> new Thread(task).start()))
          .toList()
          .forEach(CompletableFuture::join);

      if (fault != FaultyDisk.Fault.NO_MEMORY) {
        assertThat(app.get(Startup.class).trouble().orElseThrow()).contains("disk");
      }
      DISK.mend();
      eventually(() -> Optional.of(app.get(Startup.class).trouble()).filter(Optional::isEmpty));
      book();
      assertWhole();
      if (withRun) {
        assertRunsFinish();
      }
    }
    assertThat(imported).isNotEmpty();
    Restore.from(backup, Home.of(Databases.folder(), null), false);
  }

  @Test
  void eachCommitIsSyncedAndTheFileStaysNearItsContent() throws IOException {
    int syncs = DISK.syncs();
    long size = Files.size(app.home().file());

    for (int i = 0; i < 600; i++) {
      book();
    }

    assertThat(DISK.syncs() - syncs).isGreaterThanOrEqualTo(600);
    // Each of these commits writes about 30 kB.
    assertThat(Files.size(app.home().file()) - size).isLessThan(6_000_000);
  }

  private static void repeatUntilFailure(Runnable work, int failuresBefore) {
    try {
      while (DISK.failures() == failuresBefore) {
        work.run();
      }
    } catch (RuntimeException e) {
      assertThat(Database.caused(e)).as(() -> ExceptionUtils.getStackTrace(e)).isTrue();
    } catch (AssertionError e) {
      // H2's own assertions, which only tests switch on, do not all hold in a store that has
      // failed.
      if (DISK.failures() == failuresBefore
          || !e.getStackTrace()[0].getClassName().startsWith("org.h2.")) {
        throw e;
      }
    }
  }

  private void book() {
    int number = counter.incrementAndGet();
    booked.add(
        app.get(Bookings.class)
            .count(site, Sender.of(MANAGER).under("c" + number), "side", "S", number, null)
            .entry());
  }

  /** Two tables with the same new day, so that half an import would show. */
  private void importList() {
    String day = LocalDate.parse(Yard.TUESDAY).plusDays(counter.incrementAndGet()).toString();
    String list = Yard.STORAGE + day + ",P,1\n";
    yard.take("storage", list, "shipping", list);
    imported.add(day);
  }

  private void requestRun() {
    Map<String, String> options = Map.of("date", Yard.MONDAY, "method", "first-fit");
    queued.add(app.get(Runs.class).request(yard.site(), MANAGER, "assign", options));
  }

  private void backUp() {
    try {
      Backup.write(app.get(Database.class).source(), backup);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private void assertWhole() {
    List<Entry> lost = new ArrayList<>(booked);
    lost.removeAll(new HashSet<>(yard.journal()));
    assertThat(lost).as("acknowledged and lost").isEmpty();
    assertThat(app.get(Chain.class).firstBreak(site.id())).isEmpty();
    yard.assertLedgerBalances();
    List<List<String>> lists = new ArrayList<>(yard.data().table(StackTables.STORAGE).cells());
    List<String> days =
        lists.stream()
            .map(row -> row.get(0))
            .filter(day -> day.compareTo(Yard.TUESDAY) > 0)
            .toList();
    assertThat(days).containsAll(imported);
    assertThat(yard.data().rows(StackTables.SHIPPING)).hasSameSizeAs(days);
  }

  private void assertRunsFinish() {
    for (Run run : queued) {
      Run ended =
          eventually(
              () -> {
                app.get(Maintenance.class).pass();
                return Optional.of(app.get(Runs.class).get(run.id()))
                    .filter(now -> now.state().ended());
              });
      assertThat(ended.state()).as(ended.error()).isEqualTo(Run.State.DONE);
      assertThat(app.get(Audit.class).verify(ended).problems()).isEmpty();
    }
    queued.clear();
  }
}
