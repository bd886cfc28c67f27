package io.stackyard.stacks.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.catalog.CommonOption;
import io.stackyard.catalog.Options;
import io.stackyard.operation.MissingException;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Secrets;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.PaperConfirmations;
import io.stackyard.stacks.operation.floor.Receipt;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.plans.PlanChanges;
import io.stackyard.stacks.operation.plans.PlanUpkeep;
import io.stackyard.stacks.web.paper.Papers;
import io.stackyard.store.Run;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.RowParser;
import io.stackyard.web.Address;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** Plans a day, and hands the plan to the drivers. A button names the run that its user saw. */
@Named("stackPlanning")
@RequestScoped
public class Planning {
  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Answer answer;
  @Inject Morning morning;
  @Inject Runs runs;
  @Inject Releases releases;
  @Inject PlanUpkeep upkeep;
  @Inject PlanChanges changes;
  @Inject PaperConfirmations paper;
  @Inject Papers papers;
  @Inject Bookings bookings;

  /** As the site's preferences say. A run that is under way with the same options is enough. */
  public void start() {
    String actor = visit.manager();
    Map<String, String> day = Map.of(CommonOption.DATE.spelling(), morning.date().toString());
    Options options = runs.options(visit.site(), new AssignPlanner(), day, visit.today());
    if (morning.runs().stream()
        .noneMatch(run -> !run.state().ended() && run.order().options().equals(options))) {
      runs.request(visit.site(), actor, AssignPlanner.NAME, day);
    }
    answer.go(visit.here().without("run").with("date", morning.date()));
  }

  /** Called every second while a run is under way. */
  public void poll() {
    if (!morning.isBusy()) {
      answer.reload();
    }
  }

  public void act() {
    String actor = visit.manager();
    // A button that releases also names the plan in force that its page showed.
    String value = visit.parameter("value");
    Run run = named(StringUtils.substringBefore(value, "/"));
    String verb = visit.parameter("verb");
    switch (verb) {
      case "release" -> {
        releases.release(run, actor, NumberUtils.toLong(StringUtils.substringAfter(value, "/")));
        answer.tell("today.released");
      }
      case "withdraw" -> {
        releases.withdraw(run, actor);
        answer.tell("today.withdrawn");
      }
      case "repair" -> {
        upkeep.releaseRepair(visit.site(), actor, run.order().date());
        answer.tell("today.repaired");
      }
      case "cancel" -> runs.cancel(run, actor);
      default -> throw new BadInputException(texts.refusal("error.noPage"));
    }
    answer.go(after(verb, run));
  }

  /** A released plan stays on the page, even if a colleague has made a newer draft. */
  private Address after(String verb, Run run) {
    Run shown = morning.run();
    if (verb.equals("release") && shown != null && shown.id() != run.id()) {
      return visit.here().with("run", run.id());
    }
    return verb.equals("repair") ? visit.here().without("run") : visit.here();
  }

  /** The plan in force that a release would replace, as its button names it. */
  public long stamp() {
    return releases.stamp(requireNonNull(morning.run()));
  }

  /** Books a stack of the printed list, or without one all of it. */
  public void confirm() {
    String actor = visit.operator();
    Run run = named(visit.parameter("listed"));
    String stack = visit.parameter("value");
    if (stack.isEmpty()) {
      paper.confirmAll(run, Sender.of(actor));
      answer.tell("today.confirmedAll");
      answer.reload();
    } else {
      paper.confirm(run, Sender.of(actor), stack, null);
      answer.tell("today.confirmed", stack);
    }
  }

  /** Books what the driver has written on the list: a part of a stack, or another stack. */
  public void enter() {
    String stack = visit.parameter("stack");
    Receipt booked =
        bookings.putAway(
            visit.site(),
            Sender.of(visit.operator()).under(visit.parameter("reference")),
            new Load(
                visit.parameter("product"),
                stack,
                Integer.parseInt(
                    RowParser.cell(
                        Column.whole(StackColumn.COLUMNS),
                        visit.parameter("columns"),
                        ReadOptions.DEFAULT)),
                morning.date(),
                null,
                null));
    answer.tell(booked.repeated() ? "today.paper.repeated" : "today.confirmed", stack);
    answer.reload();
  }

  /** New each time the form is drawn, so that sending it twice books once. */
  public String newReference() {
    return "paper " + Secrets.random(8);
  }

  /** The first of the entries that an undo would take back, or 0. */
  public long confirmedAll() {
    return paper.lastAll(visit.site(), morning.date()).stream().findFirst().orElse(0L);
  }

  public void undoAll() {
    String actor = visit.operator();
    // A colleague may have undone it, and an earlier confirmation is not meant.
    if (Long.toString(confirmedAll()).equals(visit.parameter("value"))) {
      paper.undoAll(named(visit.parameter("listed")), Sender.of(actor));
    }
    answer.tell("today.confirmAll.undone");
    answer.reload();
  }

  /**
   * The put-away list as {@code pdf}, {@code csv} or {@code xlsx}, or as {@code changes}: a PDF of
   * the products that differ from the last whole list. A plan that was repaired gives its repair.
   */
  public void download(String format) {
    Run shown = named(visit.parameter("shown"));
    Optional<Run> inForce = releases.continuation(shown);
    Run run = inForce.orElse(shown);

    String name = visit.site().name() + "-put-away-" + run.order().date() + "-run-" + run.id();
    if (!Set.of("pdf", "changes").contains(format)) {
      answer.downloadSheets(name, format, runs.outcome(run).sheets());
      return;
    }
    Set<String> only =
        format.equals("changes")
            ? changes.sinceTheWholeList(visit.site(), run.order().date()).products()
            : null;
    answer.download(name + ".pdf", out -> out.write(papers.putAwayList(run, only)));
    if (inForce.isPresent() && visit.may("operator")) {
      changes.printed(run, visit.operator(), only == null);
    }
  }

  private Run named(String id) {
    Run run = runs.get(NumberUtils.toLong(id));
    if (run.siteId() != visit.site().id() || !run.order().planner().equals(AssignPlanner.NAME)) {
      throw new MissingException(texts.refusal("error.noPage"));
    }
    return run;
  }
}
