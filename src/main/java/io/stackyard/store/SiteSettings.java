package io.stackyard.store;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.tables.ReadOptions;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a site remembers beside its tables.
 *
 * @param options for each planner, the options that its runs start from
 * @param reading how the site's files are read, in the inbox too
 * @param webhook where alerts are posted, or empty
 * @param staleHours the stock is called stale when nothing was booked or counted for this long
 * @param takenAt when its export of the stock is taken: a time of day, {@link #ON_DELIVERY}, or
 *     empty if that is unknown
 * @param outbox what goes there, and how long it stays
 */
public record SiteSettings(
    ZoneId zone,
    Map<String, Map<String, String>> options,
    List<Schedule> schedules,
    ReadOptions reading,
    String webhook,
    int staleHours,
    String takenAt,
    OutboxTerms outbox) {
  /**
   * @param events whether the feed is written as files
   */
  public record OutboxTerms(int days, boolean events) {
    private static final OutboxTerms USUAL = new OutboxTerms(90, false);
  }

  public static final String ON_DELIVERY = "delivery";

  private static final int STALE_HOURS = 36;

  public SiteSettings {
    // Earlier releases stored none.
    takenAt = requireNonNullElse(takenAt, "");
    outbox = requireNonNullElse(outbox, OutboxTerms.USUAL);
  }

  public static SiteSettings initial(ZoneId zone) {
    return new SiteSettings(
        zone, Map.of(), List.of(), ReadOptions.DEFAULT, "", STALE_HOURS, "", OutboxTerms.USUAL);
  }

  public Map<String, String> optionsOf(String planner) {
    return options.getOrDefault(planner, Map.of());
  }

  public Optional<Schedule> scheduleOf(String planner) {
    return schedules.stream().filter(each -> each.planner().equals(planner)).findFirst();
  }

  public SiteSettings withZone(ZoneId other) {
    return new SiteSettings(
        other, options, schedules, reading, webhook, staleHours, takenAt, outbox);
  }

  public SiteSettings withOptions(String planner, Map<String, String> values) {
    Map<String, Map<String, String>> all = new TreeMap<>(options);
    all.put(planner, new TreeMap<>(values));
    return new SiteSettings(zone, all, schedules, reading, webhook, staleHours, takenAt, outbox);
  }

  /** Replaces the schedule of the same planner. One without weekdays is switched off. */
  public SiteSettings withSchedule(Schedule schedule) {
    List<Schedule> all = new ArrayList<>(schedules);
    all.removeIf(each -> each.planner().equals(schedule.planner()));
    if (!schedule.weekdays().isEmpty()) {
      all.add(schedule);
    }
    all.sort(Comparator.comparing(Schedule::planner));
    return new SiteSettings(zone, options, all, reading, webhook, staleHours, takenAt, outbox);
  }

  public SiteSettings withReading(ReadOptions other) {
    return new SiteSettings(zone, options, schedules, other, webhook, staleHours, takenAt, outbox);
  }

  public SiteSettings withWebhook(String other) {
    return new SiteSettings(zone, options, schedules, reading, other, staleHours, takenAt, outbox);
  }

  public SiteSettings withStaleHours(int other) {
    return new SiteSettings(zone, options, schedules, reading, webhook, other, takenAt, outbox);
  }

  public SiteSettings withTakenAt(String other) {
    return new SiteSettings(zone, options, schedules, reading, webhook, staleHours, other, outbox);
  }

  public SiteSettings withOutbox(int days, boolean events) {
    return new SiteSettings(
        zone,
        options,
        schedules,
        reading,
        webhook,
        staleHours,
        takenAt,
        new OutboxTerms(days, events));
  }
}
