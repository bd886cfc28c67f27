package io.stackyard.operation;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.CommonOption;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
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
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks for runs, cancels them, and reads what they made. */
@ApplicationScoped
public class Runs {
  /** Who the journal names for what the schedule does. No user can have this name. */
  public static final String SCHEDULE = "(schedule)";

  /** Fired once a run is stored as queued. */
  public record Queued(Run run) {}

  @Inject Sites sites;
  @Inject SiteStore siteStore;
  @Inject RunStore store;
  @Inject RunList list;
  @Inject RunFiles files;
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
    Planner<?> planner = Catalog.planner(site.kind(), name);
    LocalDate today = asOf == null ? sites.today(site) : site.dayOf(asOf);
    Options options = options(site, planner, typed, today);
    LocalDate date =
        options.has(CommonOption.DATE) ? options.date(CommonOption.DATE) : sites.today(site);
    return queue(site, new Run.Order(planner.name(), date, options, asOf, null, false, actor));
  }

  /** Queues the scheduled run of a day, unless that day has had one. */
  public Optional<Run> requestScheduled(Site site, String name, LocalDate day) {
    Planner<?> planner = Catalog.planner(site.kind(), name);
    boolean dated = planner.options().stream().anyMatch(option -> option.name().equals("date"));
    Options options =
        options(site, planner, dated ? Map.of("date", day.toString()) : Map.of(), day);
    boolean release = site.settings().scheduleOf(name).filter(Schedule::release).isPresent();
    Run.Order order =
        new Run.Order(name, day, options, null, occasion(site, name, day), release, SCHEDULE);
    return siteStore.locked(
        site.id(),
        locked ->
            wasScheduled(site, name, day) ? Optional.empty() : Optional.of(queue(site, order)));
  }

  public boolean wasScheduled(Site site, String planner, LocalDate day) {
    return list.onOccasion(occasion(site, planner, day)).isPresent();
  }

  private static String occasion(Site site, String planner, LocalDate day) {
    return site.id() + "/" + planner + "/" + day;
  }

  /** The options that a run would get: those typed, over the site's, over the planner's. */
  public Options options(
      Site site, Planner<?> planner, Map<String, String> typed, LocalDate today) {
    Map<String, String> merged = new LinkedHashMap<>(site.settings().optionsOf(planner.name()));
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

  /** Queues a new run with the same options, since a run that has ended never changes. */
  public Run restart(Run run, String actor) {
    if (!run.state().ended()) {
      throw new ConflictException("Run " + run.id() + " has not ended yet.");
    }
    Run.Order order = run.order();
    return request(sites.of(run), actor, order.planner(), order.options().values(), order.asOf());
  }

  /** Plans a released run's day again, and releases the new plan in its place. */
  public Run replace(Run released, String actor) {
    Run.Order old = released.order();
    return queue(
        sites.of(released),
        new Run.Order(old.planner(), old.date(), old.options(), null, null, true, actor));
  }

  public void cancel(Run run, String actor) {
    if (!store.cancel(run, actor) && get(run.id()).state() != Run.State.CANCELLED) {
      throw new ConflictException("Run " + run.id() + " has already ended.");
    }
  }

  public Run get(long id) {
    return list.find(id).orElseThrow(() -> new MissingException("There is no run " + id + "."));
  }

  public Planner<?> planner(Run run) {
    return Catalog.planner(sites.of(run).kind(), run.order().planner());
  }

  public DataSet input(Run run) {
    return files
        .input(run.id(), sites.of(run).kind().schema())
        .orElseThrow(() -> new ConflictException("Run " + run.id() + " has frozen no input."));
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
                    "Run " + run.id() + " is " + run.state() + ", and has no plan."));
  }
}
