package io.stackyard.rolls.web;

import io.stackyard.rolls.model.Rating;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.Strip;
import io.stackyard.rolls.model.Term;
import io.stackyard.rolls.model.TermWeights;
import io.stackyard.rolls.operation.Forklifts;
import io.stackyard.rolls.operation.RatingWeights;
import io.stackyard.tables.Column;
import io.stackyard.web.Answer;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The present stock of a roll site, its rating, and the weights behind that. */
@Named
@RequestScoped
public class StripsPage {
  /**
   * The headline figures.
   *
   * @param nextDate the earliest shipping date in stock, on which {@code due} rolls ship
   */
  public record Figures(
      BigDecimal rating,
      int rolls,
      int blocking,
      double fill,
      long emptyStrips,
      @Nullable LocalDate nextDate,
      long due) {}

  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Forklifts forklifts;
  @Inject RatingWeights weights;
  private @Nullable RollStock stock;
  private @Nullable Figures figures;
  private @Nullable List<TermLine> terms;

  private RollStock stock() {
    if (stock == null) {
      stock = forklifts.stock(visit.site());
    }
    return stock;
  }

  public String map() {
    return StripMap.json(stock(), List.of(), List.of());
  }

  public Figures getFigures() {
    if (figures == null) {
      RollWarehouse warehouse = stock().warehouse();
      List<Integer> rolls = stock().strips().stream().flatMap(List::stream).toList();
      int first = rolls.stream().mapToInt(warehouse::day).min().orElse(-1);
      long capacity = warehouse.strips().stream().mapToLong(Strip::capacityKg).sum();
      figures =
          new Figures(
              Rating.of(stock()).total(),
              rolls.size(),
              stock().blocking().cardinality(),
              (double) rolls.stream().mapToLong(warehouse::kg).sum() / Math.max(1, capacity),
              stock().strips().stream().filter(List::isEmpty).count(),
              first < 0 ? null : warehouse.dates().get(first),
              rolls.stream().filter(roll -> warehouse.day(roll) == first).count());
    }
    return figures;
  }

  public List<TermLine> getTerms() {
    if (terms == null) {
      terms = TermLine.of(stock(), stock());
    }
    return terms;
  }

  /** Goes out with the form, so that a change by someone else is noticed. */
  public String weightsSeen() {
    return RatingWeights.version(stock().warehouse().weights());
  }

  public void saveWeights() {
    String actor = visit.manager();
    int[] typed = new int[Term.values().length];
    for (Term term : Term.values()) {
      String weight = visit.parameter("weight." + term.label()).strip();
      if (!weight.matches("\\d{1,9}") || Integer.parseInt(weight) > Column.LARGEST_QUANTITY) {
        answer.refuse("rolls.weights.wrong", weight, Column.LARGEST_QUANTITY);
        return;
      }
      typed[term.ordinal()] = Integer.parseInt(weight);
    }
    weights.save(
        visit.site(),
        actor,
        visit.parameter("seen"),
        new TermWeights(term -> typed[term.ordinal()]));
    answer.tell("rolls.weights.saved");
    answer.reload();
  }
}
