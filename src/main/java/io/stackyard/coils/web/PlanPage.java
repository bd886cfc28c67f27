package io.stackyard.coils.web;

import io.stackyard.coils.catalog.CoilPlanner;
import io.stackyard.coils.operation.CoilPlans;
import io.stackyard.coils.report.CoilReport;
import io.stackyard.coils.report.Occupancy;
import io.stackyard.store.Run;
import io.stackyard.web.Address;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.Chart;
import io.stackyard.web.parts.RunPanels;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** A coil plan at a glance. */
@Named("coilPlanPage")
@RequestScoped
public class PlanPage {
  @Inject Visit visit;
  @Inject Texts texts;

  @Inject RunPanels panels;
  @Inject CoilPlans plans;
  @Inject ShownPlan shown;

  public boolean exists() {
    return panels.of(CoilPlanner.NAME).isDone();
  }

  public Run run() {
    return Objects.requireNonNull(panels.of(CoilPlanner.NAME).getRun());
  }

  public CoilReport report() {
    return plans.report(run());
  }

  public Occupancy.Day busiest() {
    return Collections.max(
        report().use().days(), Comparator.comparingInt(Occupancy.Day::relocations));
  }

  public long daysAtLimit() {
    int limit = report().works().relocationsPerDay();
    return report().use().days().stream().filter(day -> day.relocations() == limit).count();
  }

  public Chart relocations() {
    CoilReport report = report();
    List<Occupancy.Day> days = report.use().days();
    return Chart.bars(days.stream().map(day -> brief(day.date())).toList())
        .series(texts.of("coils.mandatory"), days.stream().map(Occupancy.Day::mandatory).toList())
        .series(texts.of("coils.avoidable"), days.stream().map(Occupancy.Day::avoidable).toList())
        .limit(texts.of("coils.limit"), report.works().relocationsPerDay())
        .stacked()
        .axes("", texts.of("coils.relocations"));
  }

  /** The day and the month. */
  public String brief(LocalDate date) {
    return DateTimeFormatter.ofPattern(texts.of("coils.dayPattern"), texts.locale()).format(date);
  }

  public List<HeatMap.Line> use() {
    return HeatMap.use(report());
  }

  public List<HeatMap> bottlenecks() {
    return HeatMap.bottlenecks(report());
  }

  public LocalDate dayToWorkOn() {
    return report().nearest(shown.dayToWorkOn(visit.site()));
  }

  public Address workList(LocalDate date) {
    return visit.link(WorkPage.PATH).with("run", run().id()).with("date", date);
  }
}
