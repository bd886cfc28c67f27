package io.stackyard.operation;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.catalog.Json;
import io.stackyard.message.Message;
import io.stackyard.message.RefusalException;
import io.stackyard.solver.CheckFault;
import io.stackyard.store.Chain;
import io.stackyard.store.Database;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.RunStore;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.SheetWriter;
import io.stackyard.tables.Table;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Answers an auditor: does the record hold, and what happened on a day? */
@ApplicationScoped
public class Audit {
  /** The outcome of checking a stored run again. */
  public record Verdict(boolean verified, List<String> problems) implements Serializable {}

  /**
   * How far a check of the whole chain has come.
   *
   * @param verified true only at the end, and only for a caller that has followed {@code next} from
   *     the start
   * @param next null at the end, and at a break
   */
  public record Progress(
      boolean verified, List<String> problems, int percent, @Nullable Long next) {}

  private static final int LATEST_ENTRIES = 1000;
  private static final int ENTRIES_IN_A_STEP = 10_000;

  @Inject SiteStore store;
  @Inject Runs runs;
  @Inject RunList list;
  @Inject Chain chain;
  @Inject Journal journal;
  @Inject TableHistory history;

  /** One step along the site's whole chain of hashes, from the entry that the last step gave. */
  public Chain.Stretch step(Site site, long after) {
    return chain.check(site.id(), after, Long.MAX_VALUE, ENTRIES_IN_A_STEP);
  }

  public Progress progress(Site site, Chain.Stretch step) {
    List<String> problems = Stream.ofNullable(step.fault()).map(Message::text).toList();
    boolean verified = step.ended() && problems.isEmpty();
    return new Progress(
        verified,
        problems,
        verified ? 100 : chain.percent(site.id(), step.last()),
        step.ended() ? null : step.last());
  }

  /**
   * The days on which the run was made and carried out, and the chain's end, which no removed entry
   * leaves whole.
   */
  private Optional<Message> firstBreak(Run run) {
    Site site = store.get(run.siteId());
    long tail = chain.beforeLast(site.id(), LATEST_ENTRIES);
    Stream<Entry> own = journal.ofRuns(List.of(run.id()), List.of(RunStore.ENDED)).stream();
    Stream<Chain.Stretch> days =
        Stream.concat(
                Stream.of(site.dayOf(run.requestedAt()), run.order().date()),
                own.map(entry -> site.dayOf(entry.at())))
            .distinct()
            .sorted()
            .map(
                day ->
                    chain.check(
                        site.id(),
                        history.entryAt(site, site.startOf(day).minusNanos(1000)),
                        Math.min(tail, history.entryAt(site, site.startOf(day.plusDays(1))) + 1),
                        Long.MAX_VALUE));
    return days.flatMap(each -> Stream.ofNullable(each.fault()))
        .findFirst()
        .or(
            () ->
                Optional.ofNullable(
                    chain.check(site.id(), tail, Long.MAX_VALUE, Long.MAX_VALUE).fault()));
  }

  /**
   * Checks the run's stretch of the chain of hashes, and the stored plan against its frozen input.
   */
  public Verdict verify(Run run) {
    List<String> problems = faults(run).stream().map(Message::text).toList();
    return new Verdict(problems.isEmpty(), problems);
  }

  /** What keeps the run from being verified. */
  public List<Message> faults(Run run) {
    if (!run.state().ended()) {
      throw new ConflictException(Refusal.RUN_NOT_ENDED.message(run.id()));
    }
    List<Message> problems = new ArrayList<>();
    firstBreak(run).ifPresent(problems::add);
    if (journal.ofRuns(List.of(run.id()), List.of(RunStore.ENDED)).isEmpty()) {
      problems.add(Refusal.RUN_NOT_IN_JOURNAL.message(run.id()));
    }
    try {
      if (run.state() == Run.State.DONE) {
        runs.outcome(run).check();
      }
    } catch (RuntimeException e) {
      if (Database.caused(e)) {
        throw e;
      }
      problems.add(
          Refusal.STORED_PLAN_INVALID.message(
              e instanceof RefusalException refused
                  ? refused.why()
                  : CheckFault.PROGRAM_FAULT.message(String.valueOf(e.getMessage()))));
    }
    return problems;
  }

  /** One zip: the day's journal and ledger, the tables at its end, and each run for the day. */
  public void export(Site site, LocalDate day, OutputStream out) throws IOException {
    Instant from = site.startOf(day);
    Instant until = site.startOf(day.plusDays(1));
    ZipOutputStream zip = new ZipOutputStream(out);
    add(zip, "", JournalSheets.journal(site, journal.between(site, from, until, Page.ALL)));
    add(zip, "", JournalSheets.ledger(site, journal.ledger(site, from, until, Page.ALL)));
    add(zip, "tables/", history.dataAt(site, until.minus(1, ChronoUnit.MICROS)));
    for (Run run : list.forDays(site, day, day)) {
      String folder = "run-" + run.id() + "/";
      add(zip, folder + "run.json", Json.write(run));
      add(zip, folder, JournalSheets.journal(site, journal.ofRun(run.id())));
      Optional<String> result = runs.json(run);
      if (result.isPresent()) {
        add(zip, folder + "result.json", result.get());
        add(zip, folder + "input/", runs.input(run));
      }
      if (run.state() == Run.State.DONE) {
        for (Sheet sheet : runs.outcome(run).sheets()) {
          add(zip, folder + "result/", sheet);
        }
      }
    }
    zip.finish();
  }

  private static void add(ZipOutputStream zip, String folder, DataSet data) throws IOException {
    for (Table table : data.tables().values()) {
      add(zip, folder, Sheet.of(table));
    }
  }

  private static void add(ZipOutputStream zip, String folder, Sheet sheet) throws IOException {
    zip.putNextEntry(new ZipEntry(folder + sheet.name() + ".csv"));
    SheetWriter.csv(sheet, zip);
  }

  private static void add(ZipOutputStream zip, String name, String text) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(text.getBytes(UTF_8));
  }
}
