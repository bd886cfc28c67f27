package io.stackyard.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.message.Message;
import io.stackyard.stacks.operation.floor.PaperConfirmations;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.layout.UnusableStacks;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
import io.stackyard.store.Standing;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.SheetWriter;
import io.stackyard.testing.Application;
import io.stackyard.testing.Command;
import io.stackyard.testing.Databases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ReleasesTest {
  private final Application app = Application.shared();
  private final Yard yard = new Yard(app);
  private final Releases releases = app.get(Releases.class);

  @Test
  void aLaterPlanWorksAroundReservationsAndItsInputSaysSo() throws IOException {
    yard.release(yard.plan(Yard.MONDAY));
    Run tuesday = yard.release(app.run(yard.site(), "assign", "date", Yard.TUESDAY));
    assertThat(yard.reserved()).startsWith("A1", "A2").hasSize(4).doesNotHaveDuplicates();

    yard.take("stock", Yard.STOCK + "A5,NEW,1,2026-01-05\n");
    Path frozen = Databases.folder();
    SheetWriter.folder(
        app.get(Runs.class).input(tuesday).tables().values().stream().map(Sheet::of).toList(),
        frozen);
    assertThat(Command.run("assign", frozen, "--json").json().get("score").asDouble())
        .isEqualTo(tuesday.figure("score").orElseThrow());
  }

  @Test
  void ofTwentyCompetingReleasesOneWins() {
    List<String> dates =
        LocalDate.parse("2026-04-01")
            .datesUntil(LocalDate.parse("2026-04-21"))
            .map(LocalDate::toString)
            .toList();
    yard.take(
        "storage",
        Yard.STORAGE + dates.stream().map(date -> date + ",P,11\n").collect(Collectors.joining()));
    ExecutorService threads = Executors.newFixedThreadPool(dates.size());
    List<CompletableFuture<String>> answers =
        dates.stream().map(yard::plan).toList().stream()
            .map(draft -> CompletableFuture.supplyAsync(() -> answer(draft), threads))
            .toList();
    threads.shutdown();
    assertThat(answers.stream().map(CompletableFuture::join))
        .containsOnlyOnce("released")
        .filteredOn(answer -> answer.contains("A1 is reserved for P"))
        .hasSize(19);
    assertThat(yard.reserved()).containsExactly("A1", "A2");
  }

  private String answer(Run draft) {
    try {
      yard.release(draft);
      return "released";
    } catch (ConflictException refused) {
      return refused.reason();
    }
  }

  @Test
  void aCountThatTakesItsStackBarsADraftAndAnotherDoesNot() {
    Run draft = yard.plan(Yard.MONDAY);
    yard.take("stock", Yard.STOCK + "A2,NEW,1,2026-01-05\n");
    assertThat(answer(draft)).contains("A2 is no longer empty");
    assertThat(releases.obstacle(draft).map(Message::text)).contains(answer(draft));
    yard.take("stock", Yard.STOCK + "A7,NEW,1,2026-01-05\n");
    assertThat(answer(draft)).isEqualTo("released");
  }

  @Test
  void aChangedListBarsADraft() {
    Run draft = yard.plan(Yard.MONDAY);
    yard.take("storage", Yard.STORAGE + Yard.MONDAY + ",P,12\n");
    assertThat(answer(draft)).contains("has changed");
  }

  @Test
  void releasingAgainChangesNothing() {
    Run run = yard.release(yard.plan(Yard.MONDAY));
    List<Entry> once = yard.journal();
    yard.release(run);
    assertThat(yard.journal()).isEqualTo(once);
  }

  @Test
  void aNewReleaseReplacesWhatIsNotYetPutAway() {
    Run first = yard.release(yard.plan(Yard.MONDAY));
    app.get(PaperConfirmations.class).confirm(first, Sender.of("driver"), "A1", null);
    Run second = yard.release(yard.plan(Yard.MONDAY));
    assertThat(releases.standing(first)).isEqualTo(Standing.REPLACED);
    app.get(PaperConfirmations.class).confirmAll(second, Sender.of("driver"));
    assertThat(yard.stock()).containsExactly("A10 OLD 3", "A1 P 4", "A2 P 4", "A3 P 3");
  }

  @Test
  void aWithdrawalFreesTheStacksAndEmptiesTheOutbox() {
    Run run = yard.release(yard.plan(Yard.MONDAY));
    Path outbox = app.get(SiteFolders.class).outbox(yard.site());
    assertThat(outbox.resolve("assign-2026-03-02-run-" + run.id() + ".csv"))
        .content()
        .contains("A2");
    releases.withdraw(run, "someone");
    assertThat(yard.reserved()).isEmpty();
    assertThat(outbox).isEmptyDirectory();
  }

  @Test
  void aWithdrawnPlanThatAKillLeftInTheOutboxIsRemoved() throws IOException {
    Run run = yard.release(yard.plan(Yard.MONDAY));
    releases.withdraw(run, "someone");
    Path outbox = app.get(SiteFolders.class).outbox(yard.site());
    Files.writeString(outbox.resolve("assign-2026-03-02-run-" + run.id() + ".json"), "{}");

    app.get(Outbox.class).catchUp(yard.site());

    assertThat(outbox).isEmptyDirectory();
  }

  @Test
  void aCountEndsAReservationOnlyAfterBothItsDateAndItsRelease() {
    String count = Yard.STOCK + "A10,OLD,3,2026-01-05\n";
    app.clock().set("2026-03-05T10:00:00Z");
    yard.release(yard.plan(Yard.MONDAY));
    app.clock().set("2026-03-05T22:59:00Z");
    yard.take("stock", count);
    assertThat(yard.reserved()).hasSize(2);
    app.clock().set("2026-03-05T23:01:00Z");
    yard.take("stock", count);
    assertThat(yard.reserved()).as("after midnight in Rome").isEmpty();
  }

  @Test
  void anUnusableStackIsBlockedAndTheRestReplanned() {
    yard.release(yard.plan(Yard.MONDAY));
    app.ended(app.get(UnusableStacks.class).report(yard.site(), "driver", "A2").orElseThrow());
    assertThat(yard.reserved()).startsWith("A1").doesNotContain("A2").hasSize(3);
  }

  @Test
  void aReplacedPlanNeverReturns() {
    Run first = yard.release(yard.plan(Yard.MONDAY));
    releases.withdraw(yard.release(yard.plan(Yard.MONDAY)), "someone");

    assertThat(answer(first)).contains("never returns");
    assertThat(app.get(SiteFolders.class).outbox(yard.site())).isEmptyDirectory();
  }

  @Test
  void aReleaseFromAPageThatMissedANewerOneIsRefused() {
    Run mine = yard.plan(Yard.MONDAY);
    long seen = releases.stamp(mine);
    Run theirs = yard.release(yard.plan(Yard.MONDAY));

    assertThatThrownBy(() -> releases.release(mine, "me", seen))
        .hasMessageContaining("Run " + theirs.id() + " has been released since");
    releases.release(mine, "me", releases.stamp(mine));
    assertThat(releases.standing(theirs)).isEqualTo(Standing.REPLACED);
  }

  @Test
  void aReleaseReplacesTheStacksOfAProductThatLeftTheList() {
    Run first = yard.release(yard.plan(Yard.MONDAY));
    yard.take("storage", Yard.STORAGE + Yard.MONDAY + ",CORRECTED,3\n");
    yard.release(yard.plan(Yard.MONDAY));

    assertThat(yard.reserved()).containsExactly("A1");
    assertThat(releases.standing(first)).isEqualTo(Standing.REPLACED);
  }

  @Test
  void aRepairIsVerifiedDeliveredAndWithdrawnLikeTheRunThatItContinues() {
    Run first = yard.release(yard.plan(Yard.MONDAY));
    Outcome<?> same = app.get(Runs.class).outcome(first);
    Repairs.Repair unchanged = new Repairs.Repair(same.options(), same.input(), same.result());
    Run repair =
        app.get(Repairs.class).record(first, yard.journal().get(0), unchanged, (change, run) -> {});
    Path outbox = app.get(SiteFolders.class).outbox(yard.site());

    assertThat(app.get(Audit.class).verify(repair).problems()).isEmpty();
    assertThat(outbox.resolve("assign-2026-03-02-run-" + repair.id() + ".csv")).exists();
    assertThat(answer(first)).isEqualTo("released");
    assertThat(releases.continuation(first)).contains(repair);
    releases.withdraw(first, "someone");
    releases.withdraw(first, "someone");
    assertThat(releases.standing(repair)).isEqualTo(Standing.WITHDRAWN);
    assertThat(outbox).isEmptyDirectory();
  }
}
