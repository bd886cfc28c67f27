package io.stackyard.coils.web;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.coils.catalog.CoilColumn;
import io.stackyard.coils.operation.CoilDays;
import io.stackyard.coils.operation.CoilDetail;
import io.stackyard.coils.operation.CoilPlans;
import io.stackyard.coils.operation.LineOutcome;
import io.stackyard.coils.operation.LineReport;
import io.stackyard.coils.report.Handling;
import io.stackyard.operation.ConflictException;
import io.stackyard.store.Entry;
import io.stackyard.store.Role;
import io.stackyard.store.Site;
import io.stackyard.tables.Column;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.RowParser;
import io.stackyard.web.Answer;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Confirms the lines of the work list that is shown, and books its day. */
@Named("coilDay")
@RequestScoped
public class DayForm {
  /** What the shown list is to the book. */
  public enum State {
    /** A draft, or a plan of a site that has none in force. */
    NONE,
    OPEN,
    BOOKED,
    /** The open day, from a plan that is not in force. */
    OUTDATED,
    /** Another day is the next to book. */
    WAITING
  }

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Formats formats;
  @Inject Answer answer;
  @Inject ShownPlan plan;
  @Inject WorkPage page;
  @Inject CoilPlans plans;
  @Inject CoilDays days;
  private @Nullable State state;
  private @Nullable Map<LineReport.Line, LineReport> reports;

  public State state() {
    if (state == null) {
      state = plan.exists() ? findState(visit.site()) : State.NONE;
    }
    return state;
  }

  private State findState(Site site) {
    if (days.booking(site, page.date()).isPresent()) {
      return State.BOOKED;
    }
    return plans
        .inForce(site)
        .map(
            run ->
                !page.date().equals(openDay())
                    ? State.WAITING
                    : run.id() == plan.run().id() ? State.OPEN : State.OUTDATED)
        .orElse(State.NONE);
  }

  public LocalDate openDay() {
    return days.openDay(visit.site());
  }

  public String booked() {
    Entry entry = days.booking(visit.site(), page.date()).orElseThrow();
    List<LineReport> said = CoilDays.reportsOf(entry);
    // Releases before 1.3.0 kept only the words.
    String exceptions =
        said.isEmpty()
            ? entry.noted(CoilDetail.EXCEPTIONS)
            : said.stream()
                .map(each -> each.coil() + ": " + words(each))
                .collect(Collectors.joining("; "));
    return texts.of("coils.day.bookedBy", formats.actor(entry.actor()), formats.moment(entry.at()))
        + (exceptions.isEmpty() ? "" : " " + texts.of("coils.day.exceptions", exceptions));
  }

  public boolean editable() {
    return state() == State.OPEN && visit.may(Role.OPERATOR.word());
  }

  private Map<LineReport.Line, LineReport> byLine() {
    if (reports == null) {
      Map<LineReport.Line, LineReport> found = new LinkedHashMap<>();
      days.booking(visit.site(), page.date())
          .map(CoilDays::reportsOf)
          .orElseGet(() -> days.reports(visit.site()))
          .forEach(report -> found.put(report.line(), report));
      reports = found;
    }
    return reports;
  }

  public @Nullable LineReport report(Handling task) {
    return byLine().get(new LineReport.Line(task.coil(), task.kind()));
  }

  /** What became of a line of a booked day. */
  public LineReport booked(Handling task) {
    return requireNonNullElse(
        report(task), new LineReport(task.coil(), LineOutcome.of(task.kind(), true)));
  }

  public boolean isAhead() {
    return page.date().isAfter(visit.today());
  }

  /** What booking the day will do. */
  public String consequence() {
    List<Handling> lines = lines();
    return texts.of(
        "coils.day.ask",
        formats.day(page.date()),
        lines.stream().filter(task -> report(task) == null).count(),
        lines.size(),
        byLine().values().stream().filter(each -> !each.outcome().done()).count());
  }

  /** Work that was done although no line asks for it. */
  public List<LineReport> unlisted() {
    if (state() != State.OPEN) {
      return List.of();
    }
    Map<LineReport.Line, LineReport> rest = new LinkedHashMap<>(byLine());
    lines().forEach(task -> rest.remove(new LineReport.Line(task.coil(), task.kind())));
    return new ArrayList<>(rest.values());
  }

  public String progress() {
    List<Handling> lines = lines();
    return texts.of(
        "coils.day.progress",
        lines.stream().filter(task -> report(task) != null).count(),
        lines.size());
  }

  private List<Handling> lines() {
    return plan.report().tasksOn(page.date()).stream()
        .filter(task -> task.kind() != Handling.Kind.STOCK)
        .toList();
  }

  public LineOutcome outcome(Handling task, boolean done) {
    return LineOutcome.of(task.kind(), done);
  }

  public List<LineOutcome> outcomes() {
    return Stream.of(LineOutcome.values()).toList();
  }

  public String words(@Nullable LineReport report) {
    if (report == null) {
      return "";
    }
    return texts.of("coils.outcome." + report.outcome())
        + (report.to() == null ? "" : " → " + report.to())
        + (report.until() == null ? "" : " → " + formats.date(report.until()));
  }

  /** A button of a line names the outcome as its verb, and the coil as its value. */
  public void confirmLine() {
    confirm(new LineReport(visit.parameter("value"), LineOutcome.of(visit.parameter("verb"))));
  }

  public void takeBack() {
    LineReport.Line line =
        new LineReport.Line(
            visit.parameter("value"), LineOutcome.of(visit.parameter("verb")).task());
    days.takeBack(visit.site(), visit.operator(), page.date(), line);
    forget();
  }

  public void recordException() {
    String to = visit.parameter("to");
    String until =
        RowParser.cell(
            Column.date(CoilColumn.UNTIL).mayBeBlank(),
            visit.parameter("until"),
            ReadOptions.DEFAULT);
    confirm(
        new LineReport(
            visit.parameter("coil"),
            LineOutcome.of(visit.parameter("outcome")),
            to.isEmpty() ? null : to,
            until.isEmpty() ? null : LocalDate.parse(until)));
    answer.tell("coils.day.recorded");
    answer.go(page.inForceOn(page.date()));
  }

  private void confirm(LineReport report) {
    days.confirm(visit.site(), visit.operator(), page.date(), plan.run(), report);
    forget();
  }

  private void forget() {
    state = null;
    reports = null;
  }

  public void book() {
    LocalDate date = page.date();
    if (isAhead()) {
      throw new ConflictException(texts.refusal("coils.day.ahead"));
    }
    boolean booked =
        days.book(visit.site(), visit.operator(), date, plan.run(), List.of()).isPresent();
    answer.tell(booked ? "coils.day.booked" : "coils.day.bookedBefore", formats.date(date));
    answer.go(page.inForceOn(date.isBefore(plan.report().lastDay()) ? date.plusDays(1) : date));
  }
}
