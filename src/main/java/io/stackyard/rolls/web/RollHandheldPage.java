package io.stackyard.rolls.web;

import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.operation.Forklifts;
import io.stackyard.rolls.operation.RollAdvice;
import io.stackyard.rolls.operation.RollPlans;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A driver's screen: advice for the roll in {@code ?roll=}, or else each plan's next step. */
@Named
@RequestScoped
public class RollHandheldPage {
  /** The next step of a released plan. */
  public record Job(RollPlans.Work work, String from, String to) {}

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Answer answer;
  @Inject Forklifts forklifts;
  @Inject RollPlans plans;
  private @Nullable RollAdvice advice;
  private @Nullable List<Job> jobs;

  public String getRoll() {
    return visit.here().query().getOrDefault("roll", "").strip();
  }

  /** Where a step takes its roll, in words. */
  public String destination(RollMove step) {
    return MoveSheets.to(step, texts);
  }

  public @Nullable RollAdvice getAdvice() {
    if (advice == null && !getRoll().isEmpty()) {
      advice = forklifts.advise(visit.site(), getRoll()).orElse(null);
    }
    return advice;
  }

  public List<Job> getJobs() {
    if (jobs == null) {
      jobs = plans.open(visit.site()).stream().map(this::job).toList();
    }
    return jobs;
  }

  private Job job(RollPlans.Work work) {
    RollMove next = Objects.requireNonNull(work.next());
    return new Job(work, MoveSheets.from(next, texts), destination(next));
  }

  public void put() {
    Forklifts.Receipt receipt =
        forklifts.put(visit.site(), visit.operator(), getRoll(), visit.parameter("value"));
    done("rolls.handheld.put", receipt.roll(), String.valueOf(receipt.strip()));
  }

  public void ship() {
    done(
        "rolls.handheld.shipped", forklifts.ship(visit.site(), visit.operator(), getRoll()).roll());
  }

  private void done(String message, Object... values) {
    answer.tell(message, values);
    answer.go(visit.here().without("roll"));
  }
}
