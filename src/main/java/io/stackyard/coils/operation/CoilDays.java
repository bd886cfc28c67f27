package io.stackyard.coils.operation;

import io.stackyard.catalog.Json;
import io.stackyard.coils.catalog.CoilTables;
import io.stackyard.coils.catalog.WorksReader;
import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.report.CoilReport;
import io.stackyard.coils.report.WorkLists;
import io.stackyard.message.Message;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Undo;
import io.stackyard.store.Change;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;

/**
 * Books the work of a coil site. The open day is {@code first_day}. Its lines may be confirmed one
 * by one, and these reports belong to the day, whichever plan is in force. Booking the day takes
 * all other lines as done, moves the tables on, and repairs the plan if the work differed from it.
 */
@ApplicationScoped
public class CoilDays {
  /** Days for a coil that missed its window: the fewest for which the plan can be repaired. */
  private static final int[] GRACE = {1, 3, 7};

  static final String BOOKED = "coil-day";

  private static final String BETWEEN = "; ";

  @Inject SiteStore store;
  @Inject TableHistory history;
  @Inject Undo undo;
  @Inject CoilPlans plans;
  @Inject CoilRepairs repairs;

  public LocalDate openDay(Site site) {
    return site.kind()
        .firstDay(history.data(site))
        .orElseThrow(() -> new ConflictException(CoilRefusal.NO_TABLES_YET.message()));
  }

  /** The entry that booked a day. */
  public Optional<Entry> booking(Site site, LocalDate date) {
    return date.isBefore(openDay(site)) ? undo.standing(site, reference(date)) : Optional.empty();
  }

  /** What has been said so far about the lines of the open day. */
  public List<LineReport> reports(Site site) {
    return history
        .table(site, CoilTables.DAY_LINES)
        .map(lines -> LineReport.read(lines, openDay(site)))
        .orElse(List.of());
  }

  /** What had been said about the lines of a booked day. All others were done. */
  public static List<LineReport> reportsOf(Entry booking) {
    String json = booking.noted(CoilDetail.CODED_LINES);
    return json.isEmpty() ? List.of() : List.of(Json.read(json, LineReport[].class));
  }

  /**
   * Records what became of one line, in place of anything said of it before.
   *
   * @param seen the run whose list the person has in hand, or null for the plan in force
   */
  public Optional<Entry> confirm(
      Site site, String actor, LocalDate date, @Nullable Run seen, LineReport typed) {
    return store.change(
        site.id(),
        actor,
        "coil-line",
        change -> {
          OpenDay day = open(change, date, plan(change, date, seen));
          LineReport report = day.add(typed);
          keep(change, day, report.coil(), report.outcome().word());
        });
  }

  /** Takes back what was said of a line. */
  public void takeBack(Site site, String actor, LocalDate date, LineReport.Line line) {
    store.change(
        site.id(),
        actor,
        "coil-line-undone",
        change -> {
          OpenDay day = open(change, date, plan(change, date, null));
          if (day.remove(line)) {
            keep(change, day, line.coil(), line.task().word());
          }
        });
  }

  private static void keep(Change change, OpenDay day, String coil, String outcome) {
    day.requirePossible();
    change.put(LineReport.table(day.reports(), day.works().firstDay()));
    if (change.alters(CoilTables.DAY_LINES)) {
      change.note(Detail.DATE, day.works().firstDay());
      change.note(CoilDetail.COIL, coil);
      change.note(CoilDetail.OUTCOME, outcome);
    }
  }

  /**
   * Books the open day, less and plus the exceptions.
   *
   * @param seen as for {@link #confirm}
   * @return the entry, unless the day was booked already with these exceptions
   */
  public Optional<Entry> book(
      Site site, String actor, LocalDate date, @Nullable Run seen, List<LineReport> exceptions) {
    return store.change(
        site.id(),
        actor,
        BOOKED,
        change -> {
          if (booking(change.site(), date).filter(entry -> mentions(entry, exceptions)).isEmpty()) {
            book(change, date, plan(change, date, seen), exceptions);
          }
        });
  }

  private void book(Change change, LocalDate date, Run run, List<LineReport> exceptions) {
    OpenDay day = open(change, date, run);
    List<LineReport> named = exceptions.stream().map(day::add).toList();
    if (named.stream().map(LineReport::line).distinct().count()
        < named.stream().distinct().count()) {
      throw new BadInputException(CoilRefusal.EXCEPTIONS_DISAGREE.message());
    }
    day.requirePossible();
    CoilReport plan = plans.report(run);
    NextMorning morning =
        new NextMorning(
            change.before(), day, WorkLists.takenAfter(plan.works(), plan.plan(), date));
    change.putAll(carryOn(change, run, morning));
    if (!change.table(CoilTables.DAY_LINES).rows().isEmpty()) {
      change.put(LineReport.table(List.of(), date));
    }
    change.concerns(run.id());
    change.refer(reference(date));
    note(change, day, Stream.concat(day.exceptions().stream(), named.stream()).distinct().toList());
  }

  /** The next morning's tables. They are booked even if the plan cannot be repaired for them. */
  private DataSet carryOn(Change change, Run run, NextMorning morning) {
    DataSet tables = change.site().kind().accept(morning.tables(GRACE[0]));
    Works works = WorksReader.read(tables);
    Works planned = plans.report(run).works();
    if (!planned.covers(works.firstDay()) || repairs.listsHold(run, works, planned)) {
      return tables;
    }
    return IntStream.of(GRACE)
        .mapToObj(morning::tables)
        .distinct()
        .filter(longer -> repairs.repair(change, run, longer))
        .findFirst()
        .orElse(tables);
  }

  private static void note(Change change, OpenDay day, List<LineReport> exceptions) {
    List<Coil> coils = day.works().coils();
    change.note(Detail.DATE, day.works().firstDay());
    change.note(
        CoilDetail.ARRIVALS,
        coils.stream().filter(coil -> coil.arrives() >= 0 && day.hasCome(coil)).count());
    change.note(
        CoilDetail.RELOCATIONS,
        coils.stream().filter(coil -> day.placeOf(coil) != coil.warehouse()).count());
    change.note(CoilDetail.DISPATCHES, coils.stream().filter(day::hasLeft).count());
    if (!exceptions.isEmpty()) {
      change.note(CoilDetail.CODED_LINES, Json.write(exceptions));
      change.note(
          CoilDetail.EXCEPTIONS,
          exceptions.stream().map(LineReport::words).collect(Collectors.joining(BETWEEN)));
    }
  }

  private static boolean mentions(Entry booking, List<LineReport> exceptions) {
    String noted = BETWEEN + booking.noted(CoilDetail.EXCEPTIONS);
    return exceptions.stream().allMatch(each -> Strings.CI.contains(noted, BETWEEN + each.words()));
  }

  private OpenDay open(Change change, LocalDate date, Run run) {
    return new OpenDay(
        WorksReader.read(change.before()), plans.report(run).tasksOn(date), reports(change.site()));
  }

  /** The plan in force, provided that the date is the open day and the person saw that plan. */
  private Run plan(Change change, LocalDate date, @Nullable Run seen) {
    Site site = change.site();
    LocalDate open = openDay(site);
    if (!date.equals(open)) {
      Message booked =
          booking(site, date)
              .map(entry -> CoilRefusal.DAY_BOOKED.message(entry.actor(), date))
              .orElse(Message.NONE);
      throw new ConflictException(booked.then(CoilRefusal.NOT_THE_OPEN_DAY.message(open, date)));
    }
    Run run =
        plans
            .inForce(site)
            .filter(plan -> plans.report(plan).covers(date))
            .orElseThrow(() -> new ConflictException(CoilRefusal.NO_PLAN_FOR_DAY.message(date)));
    if (seen != null && seen.id() != run.id()) {
      throw new ConflictException(CoilRefusal.WORK_LIST_OUTDATED.message(run.id(), seen.id()));
    }
    return run;
  }

  static String reference(LocalDate date) {
    return BOOKED + "/" + date;
  }
}
