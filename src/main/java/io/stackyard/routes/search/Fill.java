package io.stackyard.routes.search;

import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.Moments;
import io.stackyard.routes.model.Network;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How many items each place holds at the end of each day. A long run shows every few days. */
public record Fill(List<LocalDate> days, List<Series> warehouses) {
  private static final int MOST_DAYS = 400;

  /** The overflow comes last, with capacity 0. */
  public record Series(String warehouse, int capacity, List<Integer> held) {}

  static Fill of(PolicySimulation run) {
    Timeline timeline = run.timeline();
    if (timeline.size() == 0) {
      return new Fill(List.of(), List.of());
    }
    LocalDate first = Moments.date(timeline.time(0));
    long span = Moments.date(timeline.time(timeline.size() - 1)).toEpochDay() - first.toEpochDay();
    long stride = span / MOST_DAYS + 1;
    int samples = (int) (span / stride) + 1;
    long start = first.toEpochDay() * Moments.DAY;
    long width = stride * Moments.DAY;
    Network network = timeline.problem().network();
    List<Item> items = timeline.problem().items();
    int[][] change = new int[network.places()][samples];
    for (int row = 0; row < items.size(); row++) {
      change[run.place(row)][(int) ((items.get(row).produced() - start) / width)]++;
      if (run.pickedUp(row)) {
        change[run.place(row)][(int) ((run.pickupTime(row) - start) / width)]--;
      }
    }
    List<Series> series = new ArrayList<>();
    for (int place = 0; place < network.places(); place++) {
      int[] held = change[place];
      for (int sample = 1; sample < samples; sample++) {
        held[sample] += held[sample - 1];
      }
      int capacity = place == network.overflow() ? 0 : network.capacity(place);
      series.add(new Series(network.name(place), capacity, Arrays.stream(held).boxed().toList()));
    }
    List<LocalDate> days =
        IntStream.rangeClosed(1, samples)
            .mapToObj(sample -> first.plusDays(Math.min(span, sample * stride - 1)))
            .toList();
    return new Fill(days, List.copyOf(series));
  }
}
