package io.stackyard.stacks.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import io.stackyard.store.Standing;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.web.Address;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** The day that a page is about, with its runs and the plan that is shown. */
@Named
@RequestScoped
public class Morning {
  @Inject Visit visit;
  @Inject TableHistory history;
  @Inject RunList list;
  @Inject Runs results;
  @Inject Releases releases;
  @Inject SiteViews views;
  @Inject Books books;

  private NavigableSet<LocalDate> listed;
  private LocalDate date;
  private List<Run> runs;
  private Map<Long, Standing> standings;
  private @Nullable Run run;
  private @Nullable Plan plan;

  @PostConstruct
  void open() {
    Site site = visit.site();
    listed = views.dates(site);
    Optional<Run> asked =
        Optional.ofNullable(visit.here().query().get("run"))
            .flatMap(id -> list.find(NumberUtils.toLong(id)))
            .filter(named -> named.siteId() == site.id());
    date =
        visit.here().query().containsKey("date")
            ? visit.date()
            : asked.map(named -> named.order().date()).orElseGet(this::usualDate);
    // A run on the tables of a past moment is an auditor's question, and no draft.
    runs =
        list.forDay(site, AssignPlanner.NAME, date).stream()
            .filter(each -> each.order().asOf() == null || asked.equals(Optional.of(each)))
            .toList();
    standings = releases.standings(runs);
    // An address of a plan in force leads on to its repair.
    Optional<Run> wanted = asked.map(named -> releases.continuation(named).orElse(named));
    run =
        done()
            .filter(each -> wanted.equals(Optional.of(each)))
            .findFirst()
            .or(() -> done().findFirst())
            .orElse(null);
  }

  /**
   * The day that is being worked on, or the next with a list. Where all lists are past, the day
   * that was last planned.
   */
  private LocalDate usualDate() {
    return Optional.ofNullable(listed.ceiling(books.workingDay(visit.site())))
        .or(
            () ->
                list.of(visit.site(), AssignPlanner.NAME, Page.first(1)).stream()
                    .map(last -> last.order().date())
                    .findFirst())
        .or(() -> listed.stream().findFirst())
        .orElse(visit.today());
  }

  private Stream<Run> done() {
    return runs.stream().filter(each -> each.state() == Run.State.DONE);
  }

  /** The site's tables as they are now. */
  public DataSet tables() {
    return history.data(visit.site());
  }

  public LocalDate date() {
    return date;
  }

  public boolean isToday() {
    return date.equals(visit.today());
  }

  public List<Demand> storage() {
    return DayMapping.list(tables(), StackTables.STORAGE, date);
  }

  public @Nullable LocalDate earlierDate() {
    return listed.lower(date);
  }

  /** After the last list comes the next day, so that a list can be typed in for it. */
  public LocalDate laterDate() {
    return requireNonNullElse(listed.higher(date), date.plusDays(1));
  }

  /** This page on another day. */
  public Address on(@Nullable LocalDate other) {
    return visit.link(visit.here().path()).with("date", other);
  }

  /** Another page, on the same day and plan. */
  public Address link(String path) {
    return visit.link(path).with("date", date).with("run", visit.here().query().get("run"));
  }

  /** The newest first. */
  public List<Run> runs() {
    return runs;
  }

  public @Nullable Run latest() {
    return runs.isEmpty() ? null : runs.get(0);
  }

  public boolean isBusy() {
    return !runs.isEmpty() && !runs.get(0).state().ended();
  }

  /** The run whose plan is shown: the one in {@code ?run=}, or else the latest that has a plan. */
  public @Nullable Run run() {
    return run;
  }

  public boolean isPlanned() {
    return run != null;
  }

  public Plan plan() {
    if (plan == null) {
      plan = results.result(requireNonNull(run), Plan.class);
    }
    return plan;
  }

  public Standing standing(Run of) {
    return standings.getOrDefault(of.id(), Standing.DRAFT);
  }

  public boolean isReleased() {
    return run != null && standing(run) == Standing.RELEASED;
  }

  /** The plan that the drivers follow, if it is not the one shown. */
  public @Nullable Run otherInForce() {
    return isReleased()
        ? null
        : done().filter(each -> standing(each) == Standing.RELEASED).findFirst().orElse(null);
  }

  /** The draft before the one shown. */
  Optional<Run> previous() {
    return done().filter(each -> run != null && each.id() < run.id()).findFirst();
  }
}
