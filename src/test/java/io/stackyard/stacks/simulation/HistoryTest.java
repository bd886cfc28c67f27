package io.stackyard.stacks.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Risk;
import io.stackyard.stacks.model.Stock;
import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private static int volume(List<Demand> list) {
    return list.stream().mapToInt(Demand::columns).sum();
  }

  @Test
  void drawnDaysRepeatWithTheirSeedHaveKnownVolumesAndNeverRunShort() {
    History history = new History(SmallMills.calendar(new Random(1), 10));
    List<Lists> drawn = history.draw(SmallMills.MONDAY, 50, Stock.EMPTY, 7);
    assertThat(drawn)
        .hasSize(50)
        .isEqualTo(history.draw(SmallMills.MONDAY, 50, Stock.EMPTY, 7))
        .isNotEqualTo(history.draw(SmallMills.MONDAY, 50, Stock.EMPTY, 8));
    Map<String, Integer> held = new HashMap<>();
    for (Lists day : drawn) {
      assertThat(history.days())
          .anyMatch(known -> volume(known.storage()) == volume(day.storage()));
      day.storage().forEach(line -> held.merge(line.product(), line.columns(), Integer::sum));
      day.shipping()
          .forEach(
              line ->
                  assertThat(held.merge(line.product(), -line.columns(), Integer::sum))
                      .isNotNegative());
    }
  }

  @Test
  void aLongHistoryKeepsItsDaysOff() {
    List<Lists> known =
        SmallMills.calendar(new Random(2), 35).stream()
            .filter(day -> day.date().getDayOfWeek() != DayOfWeek.SUNDAY)
            .toList();
    assertThat(new History(known).draw(SmallMills.MONDAY, 14, Stock.EMPTY, 0))
        .hasSize(12)
        .noneMatch(day -> day.date().getDayOfWeek() == DayOfWeek.SUNDAY);
  }

  @Test
  void smallLinesScaleToTheRightVolume() {
    List<Demand> ones =
        IntStream.range(0, 10).mapToObj(product -> new Demand("P" + product, 1)).toList();
    Lists scaled = new Lists(SmallMills.MONDAY, ones, ones, List.of()).scaled(120, 30);
    assertThat(List.of(volume(scaled.storage()), volume(scaled.shipping()))).containsExactly(12, 3);
  }

  @Test
  void theIntervalIsWilsons() {
    assertThat(Risk.of(0, 20).low()).isZero();
    assertThat(Risk.of(0, 20).high()).isCloseTo(0.1611, within(1e-4));
    assertThat(Risk.of(81, 263).low()).isCloseTo(0.2553, within(1e-4));
    assertThat(Risk.of(81, 263).high()).isCloseTo(0.3662, within(1e-4));
  }
}
