package io.stackyard.stacks.web.simulation;

import static java.util.Objects.requireNonNull;

import io.stackyard.operation.Runs;
import io.stackyard.stacks.catalog.HousekeepPlanner;
import io.stackyard.stacks.catalog.Housekeeping;
import io.stackyard.stacks.model.Move;
import io.stackyard.stacks.operation.floor.HousekeepingMoves;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.Chart;
import io.stackyard.web.parts.RunPanel;
import io.stackyard.web.parts.RunPanels;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Tonight's moves, to print and to confirm. */
@Named
@RequestScoped
public class HousekeepingPage {
  /**
   * @param booked null until the move is confirmed
   */
  public record Line(int number, Move move, @Nullable Entry booked) {}

  @Inject RunPanels panels;
  @Inject HousekeepingMoves housekeeping;
  @Inject Runs runs;
  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Answer answer;

  private @Nullable List<Line> lines;

  private RunPanel panel() {
    return panels.of(HousekeepPlanner.NAME);
  }

  public boolean isReady() {
    return panel().isDone();
  }

  public Run run() {
    return requireNonNull(panel().getRun());
  }

  /** Whether it was proposed before yesterday, so that no night shift can still be at it. */
  public boolean isOld() {
    return run().order().date().isBefore(visit.today().minusDays(1));
  }

  public Housekeeping result() {
    return panel().result(Housekeeping.class).orElseThrow();
  }

  public List<Line> lines() {
    if (lines == null) {
      Map<Integer, Entry> booked = housekeeping.booked(run());
      List<Move> moves = result().moves();
      lines =
          IntStream.rangeClosed(1, moves.size())
              .mapToObj(number -> new Line(number, moves.get(number - 1), booked.get(number)))
              .toList();
    }
    return lines;
  }

  public long booked() {
    return lines().stream().filter(line -> line.booked() != null).count();
  }

  public Chart gains() {
    List<Chart.Point> points = new ArrayList<>(List.of(new Chart.Point(0, 0, "")));
    double columns = 0;
    double gain = 0;
    for (Move move : result().moves()) {
      columns += move.columns();
      gain += (double) move.gain();
      points.add(new Chart.Point(columns, gain, texts.of("housekeeping.upTo", points.size())));
    }
    return Chart.scatter()
        .points(texts.of("housekeeping.gained"), points, true)
        .axes(texts.of("housekeeping.moved"), texts.of("housekeeping.gained"));
  }

  /** The button names its run, since a newer one may have been made while the page was open. */
  public void confirm() {
    String actor = visit.operator();
    Run run = runs.get(NumberUtils.toLong(visit.parameter("verb")));
    int number = NumberUtils.toInt(visit.parameter("value"));
    housekeeping.confirm(run, number, actor);
    lines = null;
    answer.tell("housekeeping.confirmed", number);
    if (run.id() != run().id()) {
      answer.go(panel().addressOf(run));
    }
  }
}
