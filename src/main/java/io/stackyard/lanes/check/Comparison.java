package io.stackyard.lanes.check;

import io.stackyard.lanes.model.LaneRefusal;
import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Supply;
import io.stackyard.message.Message;
import io.stackyard.message.Term;
import io.stackyard.solver.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans for one week under several rules, as in de Ridder's section 8.5.
 *
 * @param missing the rules that have no plan, as when model 1 cannot retrieve early to make room
 */
public record Comparison(List<LanePlan> plans, List<Missing> missing) {
  /** Rules without a plan. {@code INFEASIBLE} is a proof, and {@code UNKNOWN} is not. */
  public record Missing(
      int model, Supply supply, Status status, String reason, @Nullable Message codedReason) {
    /** Why there is no plan. A result that was stored without a code has only its English. */
    public Message why() {
      return codedReason != null ? codedReason : Message.verbatim(reason);
    }

    public Message message() {
      return (status == Status.INFEASIBLE
              ? LaneRefusal.MODEL_HAS_NO_PLAN
              : LaneRefusal.MODEL_FOUND_NO_PLAN)
          .message(model, Term.NOUN.of(supply.word()), why());
    }

    public ModelVariant rules() {
      return new ModelVariant(model, supply);
    }
  }
}
