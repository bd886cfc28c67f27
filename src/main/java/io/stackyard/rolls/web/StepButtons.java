package io.stackyard.rolls.web;

import io.stackyard.rolls.operation.RollPlans;
import io.stackyard.rolls.operation.RollSteps;
import io.stackyard.store.Run;
import io.stackyard.web.Answer;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** Confirms or skips a step. The button's value is the run and the step, as in {@code 12/3}. */
@Named("rollStepButtons")
@RequestScoped
public class StepButtons {
  @Inject Visit visit;
  @Inject Answer answer;
  @Inject RollPlans plans;
  @Inject RollSteps steps;

  public void confirm() {
    RollPlans.Work work = steps.confirm(run(), visit.operator(), step());
    answer.tell("rolls.confirmed", work.confirmed(), work.steps());
    show(work);
  }

  public void skip() {
    RollPlans.Work before = plans.work(run());
    RollPlans.Work work = steps.skip(run(), visit.operator(), step());
    int left = work.steps() - work.confirmed();
    int dropped = before.steps() - before.confirmed() - 1 - left;
    answer.tell(dropped > 0 ? "rolls.skipped.more" : "rolls.skipped", left, dropped);
    show(work);
  }

  private Run run() {
    return plans.run(
        visit.site(),
        NumberUtils.toLong(StringUtils.substringBefore(visit.parameter("value"), '/')));
  }

  private int step() {
    return NumberUtils.toInt(StringUtils.substringAfter(visit.parameter("value"), '/'));
  }

  private void show(RollPlans.Work work) {
    answer.go(visit.here().with("run", work.run()));
  }
}
