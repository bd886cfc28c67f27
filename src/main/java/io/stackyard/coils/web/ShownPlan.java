package io.stackyard.coils.web;

import io.stackyard.coils.catalog.CoilColumn;
import io.stackyard.coils.catalog.CoilPlanner;
import io.stackyard.coils.operation.CoilDays;
import io.stackyard.coils.operation.CoilPlans;
import io.stackyard.coils.report.CoilReport;
import io.stackyard.operation.Releases;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import io.stackyard.store.Standing;
import io.stackyard.tables.Column;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.RowParser;
import io.stackyard.web.Address;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.ShownRuns;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * The plan that a work list or a coil's path comes from: {@code ?run=}, or the one that the day is
 * worked from, or the current one.
 */
@Named("coilPlan")
@RequestScoped
public class ShownPlan {
  @Inject Visit visit;
  @Inject RunList list;
  @Inject ShownRuns shown;
  @Inject CoilPlans plans;
  @Inject CoilDays days;
  @Inject Releases releases;
  private @Nullable Run run;
  private @Nullable LocalDate wanted;

  @PostConstruct
  void choose() {
    Site site = visit.site();
    boolean ofDay = visit.screen().path().equals(WorkPage.PATH);
    run =
        shown
            .of(
                WorkPage.PATH,
                () ->
                    named(site)
                        .or(() -> ofDay ? plans.inForceOn(site, wanted()) : Optional.empty())
                        .or(() -> plans.current(site)))
            .orElse(null);
  }

  private Optional<Run> named(Site site) {
    return list.find(NumberUtils.toLong(visit.here().query().get("run")))
        .filter(named -> named.siteId() == site.id() && named.state() == Run.State.DONE)
        .filter(named -> named.order().planner().equals(CoilPlanner.NAME));
  }

  /** The day that the address or the posted form names, or else the one to work on. */
  LocalDate wanted() {
    if (wanted == null) {
      String named =
          RowParser.cell(
              Column.date(CoilColumn.DATE).mayBeBlank(),
              visit.parameter("date"),
              ReadOptions.DEFAULT);
      wanted = named.isEmpty() ? dayToWorkOn(visit.site()) : LocalDate.parse(named);
    }
    return wanted;
  }

  /** Today, but work that is left from an earlier day comes first where days are booked at all. */
  LocalDate dayToWorkOn(Site site) {
    LocalDate today = visit.today();
    return plans
        .inForce(site)
        .flatMap(
            plan ->
                Optional.of(days.openDay(site))
                    .filter(open -> open.isBefore(today))
                    .filter(
                        open ->
                            !plans.report(plan).covers(today)
                                || days.booking(site, open.minusDays(1)).isPresent()
                                || !days.reports(site).isEmpty()))
        .orElse(today);
  }

  public boolean exists() {
    return run != null;
  }

  public Run run() {
    return Objects.requireNonNull(run);
  }

  public CoilReport report() {
    return plans.report(run());
  }

  /** A plan that was replaced from a later day on is still the released one of the shown day. */
  public Standing standing() {
    return plans
            .inForceOn(visit.site(), wanted())
            .filter(plan -> plan.id() == run().id())
            .isPresent()
        ? Standing.RELEASED
        : releases.standing(run());
  }

  public boolean outdated(Run of) {
    return plans.isOutdated(visit.site(), of);
  }

  /** Another page of the same plan. */
  public Address link(String path) {
    return visit.link(path).with("run", run().id());
  }
}
