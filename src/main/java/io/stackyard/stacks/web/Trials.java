package io.stackyard.stacks.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.UnmetPinException;
import io.stackyard.stacks.search.Best;
import io.stackyard.store.Run;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * Plans that answer a "what if", and are never stored or released. They are made one at a time and
 * remembered, so that curious readers cannot take the server from the real runs.
 */
@ApplicationScoped
public class Trials {
  private static final double SECONDS_WITHOUT_A_STACK = 3;
  private static final int REMEMBERED = 100;

  private final Semaphore turn = new Semaphore(1, true);
  private final Cache<List<Object>, Optional<Plan>> alternatives =
      Caffeine.newBuilder().maximumSize(REMEMBERED).executor(Runnable::run).build();
  private final Cache<List<Object>, DeltaCurve> curves =
      Caffeine.newBuilder().maximumSize(REMEMBERED).executor(Runnable::run).build();

  private final Cache<List<Object>, LossCurve> losses =
      Caffeine.newBuilder().maximumSize(REMEMBERED).executor(Runnable::run).build();

  Optional<LossCurve> knownLosses(List<Object> key) {
    return Optional.ofNullable(losses.getIfPresent(key));
  }

  LossCurve losses(List<Object> key, Supplier<LossCurve> work) {
    return once(losses, key, work);
  }

  /** The best plan found that leaves this stack empty, unless the other pins then allow none. */
  Optional<Plan> without(Run run, DataSet input, String stack) {
    return once(
        alternatives,
        List.of(run.id(), stack),
        () -> {
          try {
            Day whole = DayMapping.day(input, run.order().date());
            Day day = whole.without(whole.layout().indexOf(stack));
            Plan plan =
                Best.plan(
                    day, Budget.start(Limits.ofSeconds(SECONDS_WITHOUT_A_STACK, 0), Progress.NONE));
            PlanChecker.check(day, plan);
            return Optional.of(plan);
          } catch (UnmetPinException unmet) {
            return Optional.empty();
          }
        });
  }

  Optional<DeltaCurve> knownCurve(List<Object> key) {
    return Optional.ofNullable(curves.getIfPresent(key));
  }

  DeltaCurve curve(List<Object> key, Supplier<DeltaCurve> work) {
    return once(curves, key, work);
  }

  private <T> T once(Cache<List<Object>, T> cache, List<Object> key, Supplier<T> work) {
    T known = cache.getIfPresent(key);
    if (known != null) {
      return known;
    }
    turn.acquireUninterruptibly();
    try {
      return cache.get(key, unseen -> work.get());
    } finally {
      turn.release();
    }
  }
}
