package io.stackyard.web.jobs;

import io.stackyard.catalog.CommonOption;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.Planner;
import io.stackyard.operation.Causes;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.DueRuns;
import io.stackyard.operation.RulesByKind;
import io.stackyard.operation.Secrets;
import io.stackyard.operation.SiteFolders;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Webhook;
import io.stackyard.store.Schedule;
import io.stackyard.store.SiteSettings;
import io.stackyard.tables.BadInputException;
import io.stackyard.web.Answer;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.Input;
import io.stackyard.web.parts.RunPanel;
import io.stackyard.web.parts.RunPanels;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** When a site plans by itself, with which options, and where its files and alerts go. */
@Named
@RequestScoped
public class SchedulePage {
  private static final LocalTime USUAL_TIME = LocalTime.of(5, 30);
  private static final String OPTION = "option.";

  /** One box to tick. */
  public record Weekday(DayOfWeek day, String label, boolean chosen) {}

  @Inject Visit visit;
  @Inject Webhook webhook;
  @Inject Formats formats;
  @Inject Answer answer;
  @Inject Texts texts;
  @Inject Clock clock;
  @Inject Sites sites;
  @Inject SiteFolders folders;
  @Inject RunPanels panels;
  @Inject DueRuns due;
  @Inject RulesByKind rules;

  public List<String> getPlanners() {
    return visit.site().kind().planners().stream().map(Planner::name).toList();
  }

  public String getPlanner() {
    String named = visit.parameter("planner");
    return getPlanners().contains(named) ? named : getPlanners().get(0);
  }

  public boolean isReleasable() {
    return rules.of(visit.site()).releasable(getPlanner());
  }

  private SiteSettings settings() {
    return visit.site().settings();
  }

  public Schedule getSchedule() {
    return settings()
        .scheduleOf(getPlanner())
        .orElse(new Schedule(getPlanner(), USUAL_TIME, List.of(), false, Instant.EPOCH));
  }

  public @Nullable Instant next(String planner) {
    return settings()
        .scheduleOf(planner)
        .map(schedule -> due.next(visit.site(), schedule, clock.instant()))
        .orElse(null);
  }

  public List<Weekday> getWeekdays() {
    List<DayOfWeek> chosen = getSchedule().weekdays();
    return Stream.of(DayOfWeek.values())
        .map(
            day ->
                new Weekday(
                    day, day.getDisplayName(TextStyle.FULL, texts.locale()), chosen.contains(day)))
        .toList();
  }

  /** All but the date, which is the scheduled day. */
  public List<Input> getOptions() {
    RunPanel panel = panels.of(getPlanner());
    return Stream.concat(panel.inputs("", true).stream(), panel.inputs("", false).stream())
        .filter(input -> !input.name().equals(OPTION + CommonOption.DATE.spelling()))
        .toList();
  }

  /** Stands for the settings in a form, without showing the webhook to every viewer. */
  public String getSeen() {
    return fingerprint(settings());
  }

  private static String fingerprint(SiteSettings settings) {
    return Secrets.digest(Json.write(settings));
  }

  public void saveSchedule() {
    String actor = visit.manager();
    List<DayOfWeek> days =
        Stream.of(DayOfWeek.values())
            .filter(day -> !visit.parameter(day.name()).isEmpty())
            .toList();
    Schedule schedule =
        new Schedule(
            getPlanner(), time(), days, !visit.parameter("release").isEmpty(), clock.instant());
    Map<String, String> options = new HashMap<>();
    getOptions()
        .forEach(
            input ->
                options.put(
                    input.name().substring(OPTION.length()), visit.parameter(input.name())));
    options.values().removeIf(String::isBlank);
    save(
        actor,
        settings -> settings.withOptions(schedule.planner(), options).withSchedule(schedule));
  }

  private LocalTime time() {
    try {
      return LocalTime.parse(visit.parameter("time"));
    } catch (DateTimeParseException e) {
      throw new BadInputException(texts.refusal("schedule.noTime"));
    }
  }

  public void saveSite() {
    String actor = visit.manager();
    String zone = visit.parameter("zone");
    if (!ZoneId.getAvailableZoneIds().contains(zone) && !zone.equals(visit.zone().getId())) {
      throw new BadInputException(texts.refusal("schedule.noZone", zone));
    }
    int hours = NumberUtils.toInt(visit.parameter("hours"));
    save(
        actor,
        settings ->
            settings
                .withZone(ZoneId.of(zone))
                .withStaleHours(hours)
                .withTakenAt(takenAt())
                .withOutbox(
                    NumberUtils.toInt(visit.parameter("outboxDays")),
                    !visit.parameter("eventFiles").isEmpty()));
  }

  public boolean isCounted() {
    return rules.of(visit.site()).countsAtAMoment();
  }

  /** The choice in the form: none, the delivery, or a time of day. */
  public String getTaken() {
    return settings().takenAt().contains(":") ? "time" : settings().takenAt();
  }

  private String takenAt() {
    String choice = visit.parameter("taken");
    if (!choice.equals("time")) {
      return choice.equals(SiteSettings.ON_DELIVERY) ? choice : "";
    } else if (visit.parameter("takenAt").isEmpty()) {
      throw new BadInputException(texts.refusal("schedule.noTime"));
    }
    return visit.parameter("takenAt");
  }

  public void testWebhook() {
    if (webhook.test(visit.site(), visit.administrator()).isEmpty()) {
      answer.tell("schedule.webhook.tested");
    }
    answer.reload();
  }

  public String getWebhookFailure() {
    return webhook
        .lastFailure(visit.site())
        .map(
            failed ->
                texts.of(
                    "schedule.webhook.failed",
                    formats.moment(failed.at()),
                    texts.word(Causes.of(failed))))
        .orElse("");
  }

  public void saveWebhook() {
    save(
        visit.administrator(),
        settings -> settings.withWebhook(visit.parameter("webhook").strip()));
  }

  private void save(String actor, UnaryOperator<SiteSettings> edit) {
    sites.configure(
        visit.site(),
        actor,
        present -> {
          if (!fingerprint(present).equals(visit.parameter("seen"))) {
            throw new ConflictException(texts.refusal("schedule.overtaken"));
          }
          return edit.apply(present);
        });
    answer.tell("schedule.saved");
    answer.reload();
  }

  public String getInbox() {
    return folders.inbox(visit.site()).toAbsolutePath().toString();
  }

  public String getOutbox() {
    return folders.outbox(visit.site()).toAbsolutePath().toString();
  }
}
