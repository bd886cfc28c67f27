package io.stackyard.stacks.book;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import io.stackyard.stacks.model.Allotment;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.pcollections.PMap;
import org.pcollections.TreePMap;

/** What is left of the released plans, by date. */
public record PlansInForce(PMap<LocalDate, DayPlan> byDate) {
  static final PlansInForce NONE = new PlansInForce(TreePMap.<LocalDate, DayPlan>empty());

  /** So long a finished plan stays, and takes back a load that is undone. */
  private static final int DAYS_KEPT = 3;

  /** The earliest first. */
  public List<DayPlan> all() {
    return List.copyOf(byDate.values());
  }

  public Optional<DayPlan> of(LocalDate date) {
    return Optional.ofNullable(byDate.get(date));
  }

  public List<Allotment> left(LocalDate date) {
    return of(date).map(DayPlan::left).orElse(List.of());
  }

  /** The earliest plan that holds the stack. */
  public Optional<DayPlan> holding(String stack) {
    return byDate.values().stream().filter(plan -> plan.owners().containsKey(stack)).findFirst();
  }

  /** The stacks that the plans of these dates hold. */
  public Set<String> reserved(Predicate<LocalDate> dates) {
    return byDate.values().stream()
        .filter(plan -> dates.test(plan.date()))
        .flatMap(plan -> plan.owners().keySet().stream())
        .collect(toSet());
  }

  /** Puts a plan in the place of all that a date has. */
  public Event.Planned release(
      Instant at, LocalDate date, long run, LocalDate today, List<Reserved> plan) {
    List<Allotment> after = plan.stream().map(Reserved::rest).toList();
    return new Event.Planned(
        at,
        date,
        run,
        today,
        plan.stream()
            .collect(
                groupingBy(
                    each -> each.goods().product(), LinkedHashMap::new, Collectors.toList())),
        Allotment.changedProducts(left(date), after),
        List.copyOf(new TreeSet<>(Allotment.changedStacks(left(date), after))));
  }

  /** Replaces the sequences that differ from what is left. */
  public Event.Planned repair(Instant at, LocalDate date, long run, List<Allotment> after) {
    List<Allotment> before = left(date);
    List<String> products = Allotment.changedProducts(before, after);
    Map<String, List<Allotment>> repaired = Allotment.byProduct(after);
    Map<String, List<Reserved>> changed = new LinkedHashMap<>();
    products.forEach(
        product ->
            changed.put(
                product,
                repaired.getOrDefault(product, List.of()).stream()
                    .map(each -> new Reserved(each, 0))
                    .toList()));
    return new Event.Planned(
        at,
        date,
        run,
        null,
        changed,
        products,
        List.copyOf(new TreeSet<>(Allotment.changedStacks(before, after))));
  }

  PlansInForce with(DayPlan plan) {
    return new PlansInForce(byDate.plus(plan.date(), plan));
  }

  PlansInForce apply(Event event) {
    if (event instanceof Event.PutAway load) {
      return changed(load.date(), plan -> plan.advanced(load.share(), load.share().columns()));
    } else if (event instanceof Event.Reversal reversal
        && reversal.reopened() > 0
        && reversal.undone() instanceof Event.PutAway load) {
      return changed(load.date(), plan -> plan.advanced(load.share(), -reversal.reopened()));
    } else if (event instanceof Event.Planned planned) {
      LocalDate released = planned.released();
      return released == null
          ? changed(planned.date(), plan -> plan.repaired(planned))
          : withoutFinished(released)
              .with(
                  DayPlan.empty(planned.date(), planned.run(), released).with(planned.sequences()));
    } else if (event instanceof Event.PlanBroken broken) {
      return changed(broken.date(), plan -> plan.marked(broken.reason()));
    } else if (event instanceof Event.PlanEnded ended) {
      return new PlansInForce(byDate.minus(ended.date()));
    } else if (event instanceof Event.Renamed renamed) {
      PlansInForce plans = this;
      for (DayPlan plan : byDate.values()) {
        plans = plans.with(plan.renamed(renamed::name));
      }
      return plans;
    }
    return this;
  }

  private PlansInForce withoutFinished(LocalDate today) {
    LocalDate first = today.minusDays(DAYS_KEPT);
    return new PlansInForce(
        byDate.minusAll(
            byDate.values().stream()
                .filter(
                    plan ->
                        !plan.isOpen()
                            && plan.date().isBefore(first)
                            && plan.released().isBefore(first))
                .map(DayPlan::date)
                .toList()));
  }

  private PlansInForce changed(LocalDate date, UnaryOperator<DayPlan> change) {
    return of(date).map(change).map(this::with).orElse(this);
  }
}
