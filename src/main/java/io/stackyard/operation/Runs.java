package io.stackyard.operation;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.CommonOption;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.message.Term;
import io.stackyard.store.AwaitedTables;
import io.stackyard.store.Database;
import io.stackyard.store.Run;
import io.stackyard.store.RunFiles;
import io.stackyard.store.RunList;
import io.stackyard.store.RunStore;
import io.stackyard.store.Schedule;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Asks for runs, cancels them, and reads what they made.
 *
 * <p>A run is queued by a person, a program or the schedule. A node claims it, and {@link RunWork}
 * takes it through its steps: it freezes the input, plans, checks the result and stores it. The run
 * then is done, failed or cancelled. It is sealed in the journal and never changes again, so a
 * restart is a new run. {@link Releases} tells what becomes of a run that is done.
 */
@ApplicationScoped
public class Runs {
  /** Who the journal names for what the schedule does. No user can have this name. */
  public static final String SCHEDULE = "(schedule)";

  private static final String TRY = "#";

  /** Fired once a run is stored as queued. */
  public record Queued(Run run) {}

  @Inject Sites sites;
  @Inject SiteStore siteStore;
  @Inject RunStore store;
  @Inject RunList list;
  @Inject RunFiles files;
  @Inject AwaitedTables awaited;
  @Inject RulesByKind rules;
  @Inject Database database;
  @Inject Event<Queued> queued;

  /** Queues a run. Options that are not given come from the site's settings. */
  public Run request(Site site, String actor, String planner, Map<String, String> options) {
    return request(site, actor, planner, options, null);
  }

  /** Queues a run on the tables as they were at a past moment, if one is given. */
  public Run request(
      Site site, String actor, String name, Map<String, String> typed, @Nullable Instant asOf) {
    return queue(site, order(site, actor, name, typed, asOf));
  }

  private Run.Order order(
      Site site, String actor, String name, Map<String, String> typed, @Nullable Instant asOf) {
    Planner<?> planner = Catalog.planner(site.kind(), name);
    LocalDate today = sites.today(site);
    Options options = options(site, planner, typed, asOf == null ? today : site.dayOf(asOf));
    LocalDate date = rules.of(site).date(site, planner, options, today);
    return new Run.Order(planner.name(), date, options, asOf, null, false, actor);
  }

  /** Queues the scheduled run of a day, unless the day is owed none. */
  public Optional<Run> requestScheduled(Site site, String name, LocalDate day) {
    Planner<?> planner = Catalog.planner(site.kind(), name);
    String date = CommonOption.DATE.spelling();
    boolean dated = planner.options().stream().anyMatch(option -> option.name().equals(date));
    Options options = options(site, planner, dated ? Map.of(date, day.toString()) : Map.of(), day);
    LocalDate planned = rules.of(site).date(site, planner, options, day);
    Run.Order order = new Run.Order(name, planned, options, null, null, false, SCHEDULE);
    return siteStore.locked(
        site.id(),
        locked ->
            isOwed(locked, name, day)
                ? Optional.of(queue(site, scheduled(locked, order, occasion(site, name, day))))
                : Optional.empty());
  }

  /**
   * A day is owed one scheduled run. If that failed or was cancelled, it is owed another once the
   * schedule has been set anew. So it is once a delivery has come that the last one did without.
   */
  public boolean isOwed(Site site, String planner, LocalDate day) {
    Instant set = site.settings().scheduleOf(planner).map(Schedule::since).orElse(Instant.MIN);
    List<Run> tries = tries(occasion(site, planner, day));
    return tries.stream().allMatch(run -> run.state().ended())
        && (tries.stream()
                .allMatch(run -> run.state() != Run.State.DONE && run.requestedAt().isBefore(set))
            || awaited.cameAfter(site, tries.get(tries.size() - 1)));
  }

  /** Whether a scheduled day had a run before this one. */
  static boolean isFurtherTry(Run run) {
    return Objects.toString(run.order().occasion(), "").contains(TRY);
  }

  private static String occasion(Site site, String planner, LocalDate day) {
    return site.id() + "/" + planner + "/" + day;
  }

  /** No two runs share an occasion, so each further try of a scheduled day is numbered. */
  private static String numbered(String occasion, int earlierTries) {
    return earlierTries == 0 ? occasion : occasion + TRY + earlierTries;
  }

  private List<Run> tries(String occasion) {
    return Stream.iterate(0, earlier -> earlier + 1)
        .map(earlier -> list.onOccasion(numbered(occasion, earlier)))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  /** The order as the next try of a scheduled day, which takes the inbox and may release. */
  private Run.Order scheduled(Site site, Run.Order order, String occasion) {
    String planner = order.planner();
    boolean release =
        rules.of(site).releasable(planner)
            && site.settings().scheduleOf(planner).filter(Schedule::release).isPresent();
    String next = numbered(occasion, tries(occasion).size());
    return new Run.Order(planner, order.date(), order.options(), null, next, release, order.by());
  }

  /** The options that a run would get: those typed, over the site's, over the planner's. */
  public Options options(
      Site site, Planner<?> planner, Map<String, String> typed, LocalDate today) {
    Map<String, String> merged = new LinkedHashMap<>(rules.of(site).presets(site, planner));
    typed.forEach(
        (name, value) -> {
          // Removed first, so that it comes last and wins over another spelling of its name.
          merged.remove(name);
          merged.put(name, value);
        });
    return Options.parse(planner, rules.of(site).complete(site, planner, merged, today));
  }

  private Run queue(Site site, Run.Order order) {
    return database.call(
        session -> {
          Run run = store.queue(site, order);
          database.afterCommit(() -> queued.fire(new Queued(run)));
          return run;
        });
  }

  /**
   * Queues a new run with the same options. While such a run is under way, that is the answer. A
   * scheduled run that made no plan is tried again as the schedule would, with the inbox.
   */
  public Run restart(Run run, String actor) {
    return restart(run, actor, Long.MAX_VALUE);
  }

  /**
   * As above, for a button that may be pressed twice.
   *
   * @param newestSeen the newest run on the page. A later one with these options is the answer.
   */
  public Run restart(Run run, String actor, long newestSeen) {
    if (!run.state().ended()) {
      throw new ConflictException(Refusal.RUN_NOT_ENDED.message(run.id()));
    }
    return siteStore.locked(
        run.siteId(),
        site -> {
          Run.Order order = again(site, run, actor);
          return list.forDay(site, order.planner(), order.date()).stream()
              .filter(other -> !other.state().ended() || other.id() > newestSeen)
              .filter(other -> other.order().options().equals(order.options()))
              .filter(other -> Objects.equals(other.order().asOf(), order.asOf()))
              .findFirst()
              .orElseGet(() -> queue(site, order));
        });
  }

  private Run.Order again(Site site, Run run, String actor) {
    Run.Order old = run.order();
    Run.Order order = order(site, actor, old.planner(), old.options().values(), old.asOf());
    String occasion = old.occasion();
    return occasion == null || run.state() == Run.State.DONE
        ? order
        : scheduled(site, order, StringUtils.substringBefore(occasion, TRY));
  }

  public void cancel(Run run, String actor) {
    if (!store.cancel(run, actor) && get(run.id()).state() != Run.State.CANCELLED) {
      throw new ConflictException(Refusal.RUN_ENDED.message(run.id()));
    }
  }

  public Run get(long id) {
    return list.find(id).orElseThrow(() -> new MissingException(Refusal.NO_SUCH_RUN.message(id)));
  }

  public Planner<?> planner(Run run) {
    return Catalog.planner(sites.of(run).kind(), run.order().planner());
  }

  public DataSet input(Run run) {
    Site site = sites.of(run);
    return files
        .input(run.id(), site.kind().schema())
        .map(stored -> rules.of(site).frozenInput(site, run, stored))
        .orElseThrow(() -> new ConflictException(Refusal.NO_FROZEN_INPUT.message(run.id())));
  }

  /** What {@code --json} prints. A run that failed for want of a plan has it too. */
  public Optional<String> json(Run run) {
    return run.state().ended() ? files.read(run.id(), RunFiles.RESULT) : Optional.empty();
  }

  public <R> R result(Run run, Class<R> type) {
    return Json.read(plan(run), type);
  }

  public Outcome<?> outcome(Run run) {
    String json = plan(run);
    return Outcome.read(run, planner(run), input(run), json);
  }

  private String plan(Run run) {
    return json(run)
        .filter(json -> run.state() == Run.State.DONE)
        .orElseThrow(
            () ->
                new ConflictException(
                    Refusal.RUN_WITHOUT_PLAN.message(run.id(), Term.STATE.of(run.state()))));
  }
}
