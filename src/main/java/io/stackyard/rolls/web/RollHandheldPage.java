package io.stackyard.rolls.web;

import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.operation.Forklifts;
import io.stackyard.rolls.operation.RollAdvice;
import io.stackyard.rolls.operation.RollPlans;
import io.stackyard.store.Run;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** A driver's screen: advice for the roll in {@code ?roll=}, or else each plan's next step. */
@Named
@RequestScoped
public class RollHandheldPage {
  /** The next step of a released plan. */
  public record Job(RollPlans.Work work, String roll, String from, String to, boolean possible) {}

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Answer answer;
  @Inject Forklifts forklifts;
  @Inject RollPlans plans;
  private @Nullable RollAdvice advice;
  private @Nullable List<Job> jobs;

  public String getRoll() {
    return scanned(visit.here().query().getOrDefault("roll", ""));
  }

  private static String scanned(String text) {
    return Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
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
    return new Job(
        work,
        next.roll(),
        MoveSheets.from(next, texts),
        MoveSheets.to(next, texts),
        plans.canGoOn(visit.site(), work));
  }

  public void put() {
    String strip = scanned(visit.parameter("value"));
    forklifts.put(visit.site(), visit.operator(), getRoll(), strip);
    done("rolls.handheld.put", getRoll(), strip);
  }

  public void ship() {
    forklifts.ship(visit.site(), visit.operator(), getRoll());
    done("rolls.handheld.shipped", getRoll());
  }

  /** The button's value is the run and the step, as in {@code 12/3}. */
  public void confirm() {
    String value = visit.parameter("value");
    Run run = plans.run(visit.site(), NumberUtils.toLong(StringUtils.substringBefore(value, '/')));
    int step = NumberUtils.toInt(StringUtils.substringAfter(value, '/'));
    RollPlans.Work work = plans.confirm(run, visit.operator(), step);
    done("rolls.confirmed", work.confirmed(), work.steps());
  }

  private void done(String message, Object... values) {
    answer.tell(message, values);
    answer.go(visit.here().without("roll"));
  }
}
