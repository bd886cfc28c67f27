package io.stackyard.coils.web;

import io.stackyard.coils.catalog.CoilPlanner;
import io.stackyard.coils.operation.CoilPlans;
import io.stackyard.coils.report.CoilReport;
import io.stackyard.operation.Releases;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import io.stackyard.web.Address;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Objects;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** The plan that a work list or a coil's path comes from: {@code ?run=}, or the current one. */
@Named("coilPlan")
@RequestScoped
public class ShownPlan {
  @Inject Visit visit;
  @Inject RunList list;
  @Inject CoilPlans plans;
  @Inject Releases releases;

  private @Nullable Run run;

  @PostConstruct
  void choose() {
    Site site = visit.site();
    run =
        list.find(NumberUtils.toLong(visit.here().query().get("run")))
            .filter(named -> named.siteId() == site.id() && named.state() == Run.State.DONE)
            .filter(named -> named.order().planner().equals(CoilPlanner.NAME))
            .or(() -> plans.current(site))
            .orElse(null);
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

  public Releases.Standing standing(Run of) {
    return releases.standing(of);
  }

  public boolean outdated(Run of) {
    return plans.isOutdated(visit.site(), of);
  }

  /** Another page of the same plan. */
  public Address link(String path) {
    return visit.link(path).with("run", run().id());
  }
}
