package io.stackyard.stacks.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.Step;
import io.stackyard.store.Run;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** "Why this stack?", for the stack in {@code ?stack=}. */
@Named("stackWhy")
@RequestScoped
public class WhyPanel {
  /** A stack of the plan, with its product. */
  public record Chosen(String product, Step step) {}

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Morning morning;
  @Inject FrozenInputs frozen;
  @Inject Trials trials;

  private @Nullable Chosen chosen;
  private boolean asked;

  @PostConstruct
  void choose() {
    String name = visit.here().query().get("stack");
    for (Sequence sequence :
        morning.isPlanned() ? morning.plan().sequences() : List.<Sequence>of()) {
      for (Step step : sequence.stacks()) {
        if (step.stack().equals(name)) {
          chosen = new Chosen(sequence.product(), step);
        }
      }
    }
  }

  public @Nullable Chosen chosen() {
    return chosen;
  }

  /** The page appears first, and then asks for the second plan, which takes a moment. */
  public void ask() {
    asked = true;
  }

  public boolean isAsked() {
    return asked;
  }

  /** Against the best plan that leaves the stack empty, or null if the pins allow none. */
  public @Nullable PlanChange without() {
    Run run = requireNonNull(morning.run());
    String stack = requireNonNull(chosen).step().stack();
    return trials
        .without(run, frozen.of(run), stack)
        .map(other -> new PlanChange(morning.plan(), other))
        .orElse(null);
  }

  public String verdict() {
    PlanChange change = without();
    if (change == null) {
      return texts.of("why.impossible");
    } else if (change.unplaced() != 0) {
      return texts.of(
          change.unplaced() > 0 ? "why.unplaced" : "why.placed", Math.abs(change.unplaced()));
    }
    return texts.of(
        change.score() < 0 ? "why.loses" : change.score() > 0 ? "why.gains" : "why.same",
        Math.abs(change.score()));
  }
}
