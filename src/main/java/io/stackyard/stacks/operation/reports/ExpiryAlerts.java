package io.stackyard.stacks.operation.reports;

import io.stackyard.operation.Alert;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Stock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * One alert for the stock that has expired, and one for what soon will. Each is about its latest
 * date, so it is posted anew whenever another date comes within reach.
 */
final class ExpiryAlerts {
  private static final int LONGEST_LIST = 200;

  private record Dated(String label, LocalDate expires, int columns) {}

  private ExpiryAlerts() {}

  static Stream<Alert> of(Stock stock, LocalDate today, int daysAhead) {
    List<Dated> due = new ArrayList<>();
    for (Lot lot : stock.lots()) {
      for (Layer layer : lot.layers()) {
        LocalDate expires = layer.batch().expires();
        if (expires != null && !expires.isAfter(today.plusDays(daysAhead))) {
          due.add(
              new Dated(
                  new Goods(lot.product(), layer.batch().code()).label(),
                  expires,
                  layer.columns()));
        }
      }
    }
    due.sort(Comparator.comparing(Dated::expires));
    return Stream.concat(
        alert(
            Alert.Kind.EXPIRED_STOCK,
            "have expired",
            due.stream().filter(each -> each.expires().isBefore(today)).toList()),
        alert(
            Alert.Kind.EXPIRING_STOCK,
            "expire",
            due.stream().filter(each -> !each.expires().isBefore(today)).toList()));
  }

  private static Stream<Alert> alert(Alert.Kind kind, String verb, List<Dated> due) {
    if (due.isEmpty()) {
      return Stream.empty();
    }
    String last = due.get(due.size() - 1).expires().toString();
    String names =
        StringUtils.abbreviate(
            due.stream().map(Dated::label).distinct().collect(Collectors.joining(", ")),
            "…",
            LONGEST_LIST);
    return Stream.of(
        new Alert(
            kind,
            last,
            names,
            "%s columns %s by %s: %s."
                .formatted(due.stream().mapToLong(Dated::columns).sum(), verb, last, names)));
  }
}
