package io.stackyard.coils.search;

import io.stackyard.coils.check.CoilReplay;
import io.stackyard.coils.model.Allowance;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.Works;
import io.stackyard.message.Message;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Status;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The same coils, planned with more or less knowledge, or with wider windows. */
public record StudyResult(String method, List<Point> points) {
  /**
   * The figures of one plan, which has passed its check.
   *
   * @param daysKnown null if all is known
   * @param widenedBy the days added to each end of every dispatch window
   * @param total null without a plan, and the reason then says why
   */
  public record Point(
      @Nullable Integer daysKnown,
      int widenedBy,
      Status status,
      @Nullable Integer total,
      int mandatory,
      @Nullable Integer bound,
      @Nullable String reason,
      @Nullable Message codedReason) {

    /** Why there is no plan. A result that was stored without a code has only its English. */
    public Message why() {
      return codedReason != null ? codedReason : Message.verbatim(String.valueOf(reason));
    }

    public @Nullable Integer avoidable() {
      return total == null ? null : total - mandatory;
    }

    public static Point of(
        Works works, CoilMethod method, OptionalInt daysKnown, int widenedBy, Allowance allowance) {
      Works wider = works.widened(widenedBy);
      Integer known = daysKnown.isPresent() ? daysKnown.getAsInt() : null;
      try {
        CoilPlan plan = method.plan(wider, daysKnown, allowance);
        CoilReplay.check(wider, plan);
        return new Point(
            known,
            widenedBy,
            plan.status(),
            plan.total(),
            plan.mandatory(),
            plan.bound(),
            null,
            null);
      } catch (NoPlanException none) {
        return new Point(
            known,
            widenedBy,
            none.status(),
            null,
            wider.mandatory(),
            null,
            none.reason(),
            none.why());
      }
    }
  }

  /** A point's relocations, less those with all known and the windows as given. */
  public Optional<Integer> difference(Point point) {
    return points.stream()
        .filter(each -> each.daysKnown == null && each.widenedBy == 0)
        .findFirst()
        .map(Point::total)
        .flatMap(base -> Optional.ofNullable(point.total).map(total -> total - base));
  }
}
