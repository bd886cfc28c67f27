package io.stackyard.stacks.web;

import io.stackyard.message.Message;
import io.stackyard.stacks.operation.floor.BatchCodes;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.web.Answer;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** The holds in force, with the actions that place and lift them. */
@Named
@RequestScoped
public class HoldsPanel {
  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Holds holds;
  @Inject BatchCodes batches;

  private @Nullable Message question;

  /** Why a hold waits for an answer, if it does. */
  public @Nullable Message getQuestion() {
    return question;
  }

  public List<Holds.PlacedHold> all() {
    return holds.of(visit.site());
  }

  public void place() {
    String actor = visit.operator();
    String batch = visit.parameter("heldBatch");
    boolean confirmed = batch.equals(visit.parameter("value"));
    if (!confirmed
        && !batch.isBlank()
        && visit.parameter("heldStack").isBlank()
        && batches.find(visit.site(), batch).isEmpty()) {
      question = batches.unknown(visit.site(), batch);
      return;
    }
    holds.place(
        visit.site(),
        actor,
        new Holds.HoldRequest(null, batch, visit.parameter("heldStack"), visit.parameter("reason")),
        confirmed);
    answer.tell("holds.placed");
    answer.reload();
  }

  public void lift() {
    holds.lift(visit.site(), visit.manager(), NumberUtils.toLong(visit.parameter("value")));
    answer.tell("holds.lifted");
    answer.reload();
  }
}
