package io.stackyard.stacks.catalog;

import io.stackyard.solver.Progress;
import io.stackyard.stacks.check.WeekChecker;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Risk;
import io.stackyard.stacks.model.Rules;
import io.stackyard.stacks.model.SimulatedDay;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.StockLine;
import io.stackyard.stacks.simulation.Simulator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How far a scenario has come: the checkpoint after a day.
 *
 * @param weeks those begun, of which the last is under way
 * @param done the days of that week that are over
 * @param days the reports that this checkpoint adds. Only the last week keeps any.
 */
public record Course(
    List<Simulation.Week> weeks,
    int done,
    List<Simulation.StockRow> stock,
    List<SimulatedDay> days) {
  /** Before the first day of the week that follows these. */
  static Course starting(Study study, List<Simulation.Week> earlier) {
    Stock stock = study.start();
    List<Simulation.Week> weeks = new ArrayList<>(earlier);
    weeks.add(Simulation.Week.startingWith(stock.available(study.layout())));
    return new Course(weeks, 0, Simulation.StockRow.of(stock, study.layout()), List.of());
  }

  /** One day later, or empty if that was the last day of the last week. */
  Optional<Course> next(Study study, Progress progress) {
    List<Lists> calendar = study.calendar(weeks.size());
    boolean lastWeek = weeks.size() == study.weeks();
    if (done == calendar.size()) {
      return lastWeek ? Optional.empty() : starting(study, weeks).next(study, progress);
    }
    progress.report(
        new Progress.Update(
            "days",
            (weeks.size() - 1 + (double) done / calendar.size()) / study.weeks(),
            null,
            null));
    Stock morning =
        study
            .start()
            .with(StockLine.lots(stock.stream().map(row -> row.line(study.layout())).toList()));
    Simulator.Evening evening =
        study.run(morning, calendar.subList(done, calendar.size()), new Silent(progress));
    if (!lastWeek) {
      // The result will not hold this day, so it is checked now.
      WeekChecker.replay(study.mill(), morning, calendar.get(done), evening.day());
    }
    List<Simulation.Week> longer = new ArrayList<>(weeks);
    longer.set(weeks.size() - 1, week().after(evening.day(), study.mill().rules()));
    return Optional.of(
        new Course(
            longer,
            done + 1,
            Simulation.StockRow.of(evening.stock(), study.layout()),
            lastWeek ? List.of(evening.day()) : List.of()));
  }

  /** A search that is part of a larger work can be stopped, but its progress is not the work's. */
  record Silent(Progress whole) implements Progress {
    @Override
    public void report(Update update) {}

    @Override
    public boolean cancelled() {
      return whole.cancelled();
    }
  }

  Course followedBy(Course later) {
    return new Course(
        later.weeks,
        later.done,
        later.stock,
        Stream.concat(days.stream(), later.days.stream()).toList());
  }

  private Simulation.Week week() {
    return weeks.get(weeks.size() - 1);
  }

  Simulation result(String scenario, Study study) {
    Rules rules = study.mill().rules();
    List<String> warnings =
        days.stream()
            .filter(day -> day.side() > rules.side())
            .map(
                day ->
                    "On "
                        + day.date()
                        + " the side area holds "
                        + day.side()
                        + " columns, but its capacity is "
                        + rules.side()
                        + ".")
            .toList();
    warnings = Stream.concat(SimulationSummary.breaches(days), warnings.stream()).toList();
    int overflowing = (int) weeks.stream().filter(week -> week.firstOverflow() != null).count();
    return new Simulation(
        scenario,
        days,
        stock,
        week().firstOverflow(),
        warnings,
        weeks,
        study.drawn() ? Risk.of(overflowing, weeks.size()) : null,
        new Simulation.Assumed(rules.sortation(), rules.side(), study.earlyEnd().orElse(null)),
        List.of());
  }
}
