package io.stackyard.rolls.web;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Outcome;
import io.stackyard.operation.Refusal;
import io.stackyard.operation.Releases;
import io.stackyard.rolls.catalog.RollMapping;
import io.stackyard.rolls.check.MoveReplay;
import io.stackyard.rolls.model.MoveList;
import io.stackyard.rolls.model.Relocation;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.operation.Forklifts;
import io.stackyard.rolls.operation.RollPlans;
import io.stackyard.store.Run;
import io.stackyard.store.Standing;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.Chart;
import io.stackyard.web.parts.RunPanels;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The page of a roll planner. The path {@code /rolls/relocate} shows {@code rolls-relocate}. */
@Named
@RequestScoped
public class RollPlanPage {
  @Inject Visit visit;
  @Inject Texts texts;
  @Inject RunPanels panels;
  @Inject Releases releases;
  @Inject RollPlans plans;
  @Inject Forklifts forklifts;
  private @Nullable Shown shown;
  private @Nullable RollStock outlook;
  private @Nullable Sheet moves;
  private @Nullable List<TermLine> terms;

  /** The run on the page, and what has become of it. */
  public record Shown(
      Run run,
      MoveList result,
      RollStock start,
      RollStock end,
      Standing standing,
      RollPlans.Work work) {}

  public String getPlanner() {
    return visit.screen().path().substring(1).replace('/', '-');
  }

  public boolean isDone() {
    return panels.of(getPlanner()).isDone();
  }

  private Outcome<?> outcome() {
    return panels
        .of(getPlanner())
        .outcome()
        .orElseThrow(() -> new ConflictException(Refusal.THIS_RUN_WITHOUT_PLAN.message()));
  }

  public Shown getShown() {
    if (shown == null) {
      Run run = outcome().run();
      MoveList result = (MoveList) outcome().result();
      RollStock start = RollMapping.stock(outcome().input());
      RollPlans.Work work = plans.work(run);
      shown =
          new Shown(
              run,
              result,
              start,
              MoveReplay.after(start, result.trips()),
              releases.standing(run),
              work);
    }
    return shown;
  }

  /** For a plan under way, with the rolls that have come and gone since it was made. */
  public int blockingAfter() {
    if (outlook == null) {
      outlook =
          plans
              .outlook(visit.site(), getShown().run(), forklifts.stock(visit.site()))
              .orElse(getShown().end());
    }
    return outlook.blocking().cardinality();
  }

  public String map() {
    MoveList result = getShown().result();
    List<BigDecimal> curve = result instanceof Relocation plan ? plan.curve() : List.of();
    return StripMap.json(getShown().start(), result.trips(), curve);
  }

  public List<TermLine> getTerms() {
    if (terms == null) {
      terms = TermLine.of(getShown().start(), getShown().end());
    }
    return terms;
  }

  public Sheet getMoves() {
    if (moves == null) {
      moves = MoveSheets.worded(outcome(), texts);
    }
    return moves;
  }

  public Chart curve() {
    Relocation plan = (Relocation) getShown().result();
    List<Chart.Point> points = new ArrayList<>();
    for (int made = 0; made <= plan.moves().size(); made++) {
      double rating = (made == 0 ? plan.before() : plan.curve().get(made - 1)).doubleValue();
      points.add(new Chart.Point(made, rating, texts.of("rolls.curve.point", made)));
    }
    return Chart.scatter()
        .points(texts.of("rolls.rating"), points, true)
        .axes(texts.of("rolls.moves"), texts.of("rolls.rating"));
  }

  /** How many moves bring this share of the whole gain. */
  public int movesFor(double share) {
    Relocation plan = (Relocation) getShown().result();
    double goal = plan.before().doubleValue() * (1 - share) + plan.after().doubleValue() * share;
    return 1 + (int) plan.curve().stream().takeWhile(rating -> rating.doubleValue() > goal).count();
  }

  public String listed(List<String> names) {
    return String.join(", ", names);
  }
}
