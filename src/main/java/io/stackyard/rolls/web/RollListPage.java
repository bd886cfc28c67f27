package io.stackyard.rolls.web;

import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.rolls.operation.RollPlans;
import io.stackyard.store.Run;
import io.stackyard.store.Standing;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.apache.commons.lang3.math.NumberUtils;

/** The whole move list of the run in {@code ?run=}, for paper. */
@Named
@RequestScoped
public class RollListPage {
  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Runs runs;
  @Inject Releases releases;
  @Inject RollPlans plans;
  private Run run;
  private Sheet moves;
  private int confirmed;

  @PostConstruct
  void read() {
    run = plans.run(visit.site(), NumberUtils.toLong(visit.parameter("run")));
    moves = MoveSheets.worded(runs.outcome(run), texts);
    confirmed = plans.work(run).confirmed();
  }

  public Run getRun() {
    return run;
  }

  public Sheet getMoves() {
    return moves;
  }

  public int getConfirmed() {
    return confirmed;
  }

  public Standing getStanding() {
    return releases.standing(run);
  }
}
