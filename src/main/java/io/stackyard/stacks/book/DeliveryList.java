package io.stackyard.stacks.book;

import static java.util.Objects.requireNonNullElse;
import static org.apache.commons.lang3.ObjectUtils.max;

import io.stackyard.message.Message;
import io.stackyard.stacks.model.Delivery;
import io.stackyard.stacks.model.FlowRefusal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * The deliveries that a shipping list names. A number that is listed on several dates has a load on
 * each, and a load ends when the next comes due.
 */
public final class DeliveryList {
  public static final DeliveryList NONE = new DeliveryList(List.of());

  /** So long an unfinished delivery keeps its picks. */
  private static final int DAYS_OPEN = 7;

  private final Map<String, NavigableMap<LocalDate, Delivery>> byKey = new LinkedHashMap<>();
  private final NavigableMap<LocalDate, List<Delivery>> byDate = new TreeMap<>();

  public DeliveryList(List<Delivery> listed) {
    for (Delivery each : listed.stream().sorted(Delivery.EARLIEST_FIRST).toList()) {
      byKey
          .computeIfAbsent(Delivery.key(each.code()), unseen -> new TreeMap<>())
          .put(each.date(), each);
      byDate.computeIfAbsent(each.date(), unseen -> new ArrayList<>()).add(each);
    }
  }

  public boolean isEmpty() {
    return byKey.isEmpty();
  }

  public List<String> codes() {
    return byKey.values().stream().map(loads -> loads.firstEntry().getValue().code()).toList();
  }

  private NavigableMap<LocalDate, Delivery> byDate(String code) {
    return byKey.getOrDefault(Delivery.key(code), Collections.emptyNavigableMap());
  }

  /** The earliest first. */
  public List<Delivery> loads(String code) {
    return List.copyOf(byDate(code).values());
  }

  boolean isFurtherLoad(Delivery load) {
    return byDate(load.code()).lowerKey(load.date()) != null;
  }

  /**
   * The load that a number means on a day: the last that has come due. The next takes its turn
   * early once an earlier day's has been picked in full.
   */
  public Optional<Delivery> find(String code, LocalDate day, Dispatch dispatch) {
    Optional<Delivery> next =
        Optional.ofNullable(byDate(code).higherEntry(day)).map(Map.Entry::getValue);
    return Optional.ofNullable(byDate(code).floorEntry(day))
        .map(Map.Entry::getValue)
        .filter(
            due ->
                next.isEmpty()
                    || due.date().equals(day)
                    || !PickLists.rest(due.lines(), dispatch.of(due, this)).isEmpty())
        .or(() -> next);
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
        .filter(
            each ->
                byDate(each.code())
                    .subMap(each.date(), false, max(each.date(), today), true)
                    .isEmpty())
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
