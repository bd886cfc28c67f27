package io.stackyard.stacks.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.solver.Status;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.stacks.repair.Repair;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A plan's figures, in plain words. */
@Named("planHeadlines")
@RequestScoped
public class Headlines {
  /** What {@code <s:figure>} shows. */
  public record Headline(String label, String value, String note, String tone) {}

  @Inject Texts texts;
  @Inject Formats formats;
  @Inject Visit visit;
  @Inject SiteViews views;
  @Inject DrivingWords driving;

  public List<Headline> of(Plan plan) {
    return Stream.of(
            Stream.of(room(plan), gain(plan, requireNonNull(plan.firstFit()))),
            Stream.ofNullable(plan.metres()).map(metres -> driving(plan, metres)),
            Stream.of(proof(plan)),
            Stream.ofNullable(plan.mixed()).map(mixed -> apart(plan, mixed)))
        .flatMap(Function.identity())
        .toList();
  }

  private Headline driving(Plan plan, long metres) {
    Plan.Baseline closest = requireNonNull(plan.closest());
    return new Headline(
        texts.of("travel.driving"),
        driving.kilometres((double) metres),
        driving
                .hours((double) metres, views.masterData(visit.site()))
                .map(hours -> hours + ". ")
                .orElse("")
            + texts.of(
                "travel.driving.note",
                driving.kilometres((double) requireNonNull(closest.metres())),
                closest.availableAfter(),
                driving.kilometres(
                    (double) requireNonNull(requireNonNull(plan.firstFit()).metres()))),
        "");
  }

  private Headline apart(Plan plan, Plan.Baseline mixed) {
    long unplaced = plan.unplaced() - mixed.unplaced();
    return new Headline(
        texts.of("batch.apart"),
        formats.signed((double) (plan.availableAfter() - mixed.availableAfter())),
        unplaced > 0 ? texts.of("batch.apart.unplaced", unplaced) : texts.of("batch.apart.note"),
        "");
  }

  private Headline room(Plan plan) {
    return new Headline(
        texts.of("today.room"),
        formats.number((double) plan.availableAfter()),
        texts.of("today.room.note", plan.availableBefore()),
        "");
  }

  /** Less room can be the better plan, and then the note says what was bought with it. */
  private Headline gain(Plan plan, Plan.Baseline usual) {
    long gain = plan.availableAfter() - usual.availableAfter();
    String note =
        plan.unplaced() < usual.unplaced()
            ? texts.of("today.gain.placed", usual.unplaced() - plan.unplaced())
            : texts.of(
                gain < 0 && plan.score() > usual.score()
                    ? "today.gain.preferred"
                    : "today.gain.note");
    return new Headline(
        texts.of("today.gain"), formats.signed((double) gain), note, gain > 0 ? "good" : "");
  }

  private Headline proof(Plan plan) {
    String label = texts.of("today.proof");
    Long bound = plan.bound();
    if (plan.status() == Status.OPTIMAL) {
      return new Headline(
          label, texts.of("today.proof.best"), texts.of("today.proof.best.note"), "good");
    } else if (Repair.made(plan)) {
      return new Headline(
          label, texts.of("today.proof.repair"), texts.of("today.proof.repair.note"), "");
    } else if (bound == null || bound == plan.score()) {
      return new Headline(
          label,
          texts.of("today.proof.none"),
          texts.of(bound == null ? "today.proof.none.note" : "today.proof.unplaced"),
          "");
    }
    long gap = bound - plan.score();
    // Rounded up, so that a gap never reads as 0.0 %.
    double share =
        Math.ceil(1000.0 * gap / Math.max(Math.abs(bound), Math.abs(plan.score()))) / 1000;
    return new Headline(
        label,
        texts.of("today.proof.gap", formats.percent(share)),
        texts.of("today.proof.gap.note", gap),
        "");
  }
}
