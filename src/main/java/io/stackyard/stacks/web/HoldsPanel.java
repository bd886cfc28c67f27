package io.stackyard.stacks.web;

import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.web.Answer;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.apache.commons.lang3.math.NumberUtils;

/** The holds in force, with the actions that place and lift them. */
@Named
@RequestScoped
public class HoldsPanel {
  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Holds holds;

  public List<Holds.PlacedHold> all() {
    return holds.of(visit.site());
  }

  public void place() {
    holds.place(
        visit.site(),
        visit.operator(),
        new Holds.HoldRequest(
            null,
            visit.parameter("heldBatch"),
            visit.parameter("heldStack"),
            visit.parameter("reason")));
    answer.tell("holds.placed");
    answer.reload();
  }

  public void lift() {
    holds.lift(visit.site(), visit.manager(), NumberUtils.toLong(visit.parameter("value")));
    answer.tell("holds.lifted");
    answer.reload();
  }
}
