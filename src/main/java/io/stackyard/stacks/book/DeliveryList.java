package io.stackyard.stacks.book;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.message.Message;
import io.stackyard.stacks.model.Delivery;
import io.stackyard.stacks.model.FlowRefusal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The deliveries that a shipping list names. */
public final class DeliveryList {
  public static final DeliveryList NONE = new DeliveryList(List.of());

  /** So long an unfinished delivery keeps its picks. */
  private static final int DAYS_OPEN = 7;

  private final Map<String, Delivery> byKey = new LinkedHashMap<>();
  private final NavigableMap<LocalDate, List<Delivery>> byDate = new TreeMap<>();

  /** One that is listed on several dates has been put off to the last of them. */
  public DeliveryList(List<Delivery> listed) {
    listed.forEach(
        each ->
            byKey.merge(
                Delivery.key(each.code()),
                each,
                (one, other) -> other.date().isAfter(one.date()) ? other : one));
    byKey.values().stream()
        .sorted(Delivery.EARLIEST_FIRST)
        .forEach(
            each -> byDate.computeIfAbsent(each.date(), unseen -> new ArrayList<>()).add(each));
  }

  public boolean isEmpty() {
    return byKey.isEmpty();
  }

  public Optional<Delivery> find(String code) {
    return Optional.ofNullable(byKey.get(Delivery.key(code)));
  }

  /** The earliest due first. */
  public List<Delivery> on(LocalDate date) {
    return byDate.getOrDefault(date, List.of());
  }

  /** Those of the last week that has any, and all later ones, the earliest due first. */
  public List<Delivery> open(LocalDate today) {
    LocalDate latest = requireNonNullElse(byDate.floorKey(today), today);
    return byDate.tailMap(latest.minusDays(DAYS_OPEN), false).values().stream()
        .flatMap(List::stream)
        .sorted(Delivery.EARLIEST_FIRST)
        .toList();
  }

  /** The likely cause of a wrong code is a slip of one character. */
  public Message unknown(String typed, LocalDate today) {
    Message unknown = FlowRefusal.NO_SUCH_DELIVERY.message("\"" + typed + "\"");
    LevenshteinDistance near = new LevenshteinDistance(1);
    return open(today).stream()
        .filter(each -> near.apply(Delivery.key(typed), Delivery.key(each.code())) >= 0)
        .findFirst()
        .map(each -> unknown.then(FlowRefusal.SIMILAR_DELIVERY.message(each.code())))
        .orElse(unknown);
  }
}
