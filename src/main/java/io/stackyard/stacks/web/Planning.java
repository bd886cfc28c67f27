package io.stackyard.stacks.web;

import io.stackyard.operation.MissingException;
import io.stackyard.operation.Outcome;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Plan;
import io.stackyard.store.Run;
import io.stackyard.tables.BadInputException;
import io.stackyard.web.Answer;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.lang3.math.NumberUtils;

/** Plans a day, and hands the plan to the drivers. A button names the run that its user saw. */
@Named("stackPlanning")
@RequestScoped
public class Planning {
  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Formats formats;
  @Inject Answer answer;
  @Inject Morning morning;
  @Inject Runs runs;
  @Inject Releases releases;

  /** With the chosen method, and else as the site's preferences say. */
  public void start() {
    String actor = visit.manager();
    if (!morning.isBusy()) {
      Map<String, String> options = new HashMap<>(Map.of("date", morning.date().toString()));
      String method = visit.parameter("option.method");
      if (!method.isEmpty()) {
        options.put("method", method);
        if (!method.startsWith("slap-")) {
          options.put("preference", "penalty");
        }
      }
      runs.request(visit.site(), actor, AssignPlanner.NAME, options);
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
    Run run = named(visit.parameter("value"));
    switch (visit.parameter("verb")) {
      case "release" -> {
        releases.release(run, actor);
        answer.tell("today.released");
      }
      case "withdraw" -> {
        releases.withdraw(run, actor);
        answer.tell("today.withdrawn");
      }
      case "cancel" -> runs.cancel(run, actor);
      default -> throw new BadInputException(texts.of("error.noPage"));
    }
    answer.reload();
  }

  /** The put-away list as {@code pdf}, {@code csv} or {@code xlsx}. */
  public void download(String format) {
    Run run = named(visit.parameter("shown"));
    Outcome<?> outcome = runs.outcome(run);
    String site = visit.site().name();
    String name = site + "-put-away-" + run.order().date() + "-run-" + run.id();
    if (format.equals("pdf")) {
      PutAwayPdf.Heading heading =
          new PutAwayPdf.Heading(
              site,
              formats.day(run.order().date()),
              run.id(),
              releases.standing(run) == Releases.Standing.RELEASED);
      Layout layout = WarehouseMapping.layout(outcome.input());
      answer.download(
          name + ".pdf",
          out -> new PutAwayPdf(texts::of).write(heading, (Plan) outcome.result(), layout, out));
    } else {
      answer.downloadSheets(name, format, outcome.sheets());
    }
  }

  private Run named(String id) {
    Run run = runs.get(NumberUtils.toLong(id));
    if (run.siteId() != visit.site().id() || !run.order().planner().equals(AssignPlanner.NAME)) {
      throw new MissingException(texts.of("error.noPage"));
    }
    return run;
  }
}
