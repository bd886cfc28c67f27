package io.stackyard.stacks.web.handheld;

import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.operation.Codes;
import io.stackyard.stacks.operation.LoadBookings;
import io.stackyard.stacks.operation.Reservation;
import io.stackyard.stacks.operation.Reservations;
import io.stackyard.stacks.operation.UnusableStacks;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.web.Answer;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.NaturalOrder;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Where a product goes next. */
@Named
@RequestScoped
public class PutAwayDesk {
  /** A product, and its columns that released plans have yet to see put away. */
  public record Waiting(String product, int columns) {}

  /** The next stack, and how what is left divides between its ground and its top. */
  public record Target(Reservation held, @Nullable Stack stack, int ground, int top) {}

  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Scans scans;
  @Inject Reservations reservations;
  @Inject LoadBookings loads;
  @Inject UnusableStacks unusable;
  @Inject TableHistory history;
  @Inject Runs runs;
  @Inject Sites sites;
  @Inject RunList list;
  private List<Waiting> waiting;
  private @Nullable Target target;
  private boolean replanning;

  @PostConstruct
  void read() {
    long id = visit.site().id();
    replanning =
        list.unfinished().stream().anyMatch(run -> run.siteId() == id && run.order().release());
    // Read after the runs, or a replan that ends just now would be neither awaited nor seen.
    Site site = sites.named(visit.site().name());
    Map<String, Integer> left = new TreeMap<>(NaturalOrder.NAMES);
    reservations.of(site).forEach(held -> left.merge(held.product(), held.left(), Integer::sum));
    waiting =
        left.entrySet().stream().map(each -> new Waiting(each.getKey(), each.getValue())).toList();

    target =
        Codes.match(visit.parameter("product"), left.keySet())
            .flatMap(
                product ->
                    reservations.of(site).stream()
                        .filter(held -> held.product().equals(product))
                        .findFirst())
            .map(this::target)
            .orElse(null);
  }

  private Target target(Reservation held) {
    Layout layout = WarehouseMapping.layout(history.data(visit.site()));
    int index = layout.indexOf(held.stack());
    int ground = Math.max(0, held.ground() - held.done());
    return new Target(held, index < 0 ? null : layout.stack(index), ground, held.left() - ground);
  }

  public void confirm() {
    String actor = visit.operator();
    String stack = scans.confirmedPlace();
    int columns = scans.columns();
    boolean booked =
        !loads
            .book(
                visit.site(),
                actor,
                new LoadBookings.Load(
                    visit.parameter("product"), stack, columns, null, null, scans.reference()))
            .repeated();
    answer.tell(booked ? "handheld.stored" : "handheld.repeated", columns, stack);
    answer.reload();
  }

  public void reportUnusable() {
    String stack = visit.parameter("stack");
    unusable.report(visit.site(), visit.operator(), stack);
    answer.tell("handheld.blocked", stack);
    answer.reload();
  }

  public void poll() {
    if (!replanning) {
      answer.reload();
    }
  }

  public List<Waiting> getWaiting() {
    return waiting;
  }

  public @Nullable Target getTarget() {
    return target;
  }

  public boolean isReplanning() {
    return replanning;
  }

  /** Whether the next stack is blocked or gone, so that nobody should be sent there. */
  public boolean isBarred() {
    return target != null && (target.stack() == null || target.stack().blocked());
  }
}
