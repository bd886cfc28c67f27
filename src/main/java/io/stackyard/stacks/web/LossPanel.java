package io.stackyard.stacks.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.message.Message;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Sites;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.Methods;
import io.stackyard.stacks.catalog.StackOption;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.stacks.operation.plans.DayInput;
import io.stackyard.store.SiteSettings;
import io.stackyard.tables.BadInputException;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.Chart;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** The chart from which a manager chooses how much room a day may give up for metres. */
@Named("stackLosses")
@RequestScoped
public class LossPanel {
  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Answer answer;
  @Inject Morning morning;
  @Inject SiteViews views;
  @Inject DayInput dayInput;
  @Inject Trials trials;
  @Inject Sites sites;
  @Inject DrivingWords driving;

  private Message problem = Message.NONE;
  private boolean asked;

  public boolean isMeasured() {
    String method =
        visit
            .site()
            .settings()
            .optionsOf(AssignPlanner.NAME)
            .getOrDefault(StackOption.METHOD.spelling(), Methods.BEST);
    return method.equals(Methods.BEST) && views.warehouse(visit.site()).travel().isKnown();
  }

  public boolean isRelevant() {
    return morning.storage().stream().anyMatch(line -> line.columns() > 0);
  }

  public int present() {
    return present(visit.site().settings());
  }

  private static int present(SiteSettings settings) {
    return NumberUtils.toInt(
        settings.optionsOf(AssignPlanner.NAME).get(StackOption.ALLOWED_LOSS.spelling()));
  }

  /** The page appears first, and then asks for the plans, which take some seconds. */
  public void ask() {
    asked = true;
  }

  /** Null until it is asked for, unless it is remembered. */
  public @Nullable LossCurve curve() {
    Map<String, String> options = visit.site().settings().optionsOf(AssignPlanner.NAME);
    List<Object> key = List.of(visit.site().revisions(), morning.date(), options);
    if (!asked || !problem.equals(Message.NONE)) {
      return trials.knownLosses(key).orElse(null);
    }
    try {
      return trials.losses(
          key,
          () -> LossCurve.of(dayInput.of(visit.site(), morning.date()), morning.date(), options));
    } catch (BadInputException unmetPins) {
      problem = unmetPins.why();
      return null;
    }
  }

  public Message problem() {
    return problem;
  }

  public String words(long metres) {
    return driving.kilometres((double) metres);
  }

  /** Losses that give the same plan share the point of the least. */
  public Chart chart() {
    LossCurve curve = curve();
    if (curve == null) {
      return Chart.scatter();
    }
    Map<Long, Chart.Point> points = new LinkedHashMap<>();
    curve
        .points()
        .forEach(
            each ->
                points.putIfAbsent(
                    each.metres(),
                    new Chart.Point(
                        (double) each.metres() / 1000,
                        (double) each.room(),
                        Integer.toString(each.loss()))));
    String rule = texts.of("choice.stacks.method.closest");
    Chart.Point closest =
        new Chart.Point(
            (double) requireNonNull(curve.closest().metres()) / 1000,
            (double) curve.closest().availableAfter(),
            rule);
    return Chart.scatter()
        .points(texts.of("option.allowed-loss"), List.copyOf(points.values()), true)
        .points(rule, List.of(closest), false)
        .axes(texts.of("travel.driving.km"), texts.of("today.room"));
  }

  public void use() {
    String loss = visit.parameter("value");
    sites.configure(
        visit.site(),
        visit.manager(),
        settings -> {
          if (present(settings) != NumberUtils.toInt(visit.parameter("seen"))) {
            throw new ConflictException(texts.refusal("preferences.overtaken"));
          }
          Map<String, String> options = new HashMap<>(settings.optionsOf(AssignPlanner.NAME));
          options.put(StackOption.ALLOWED_LOSS.spelling(), loss);
          return settings.withOptions(AssignPlanner.NAME, options);
        });
    answer.tell("loss.used", loss);
    answer.reload();
  }
}
