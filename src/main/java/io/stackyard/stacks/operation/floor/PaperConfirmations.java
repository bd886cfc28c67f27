package io.stackyard.stacks.operation.floor;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Secrets;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Posting;
import io.stackyard.stacks.book.Recorded;
import io.stackyard.stacks.book.Reserved;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.model.Step;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.DayRecords;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.PlanStore;
import io.stackyard.store.ReleasedPlan;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Confirms the stacks of a released plan, as a site does that works from paper. A confirmation
 * states a stack's total so far, and whatever is missing to that is booked as an ordinary load. So
 * one that is repeated books nothing more. It holds after a repair too, for each stack that the
 * repair kept.
 */
@ApplicationScoped
public class PaperConfirmations {
  /** Begins the reference that all loads of one "Confirm all" share. */
  private static final String ALL = "confirm all ";

  @Inject SiteStore store;
  @Inject Journal journal;
  @Inject Reversals reversals;
  @Inject PlanStore plans;
  @Inject Runs runs;
  @Inject Books books;
  @Inject DayRecords days;
  @Inject Bookings bookings;

  /** Confirms every stack of the plan that is still reserved, for no more than the plan gave it. */
  public List<Receipt> confirmAll(Run run, Sender sender) {
    Map<String, Allotment> planned = planned(run);
    return book(
        run,
        sender.under(ALL + Secrets.random(8)),
        site -> {
          Map<String, Integer> done = done(site, run, planned);
          ToIntFunction<Allotment> missing =
              each -> each.columns() - done.getOrDefault(each.stack(), 0);
          if (inForce(run).isEmpty()
              && planned.values().stream().anyMatch(each -> missing.applyAsInt(each) > 0)) {
            throw notReserved(run, StackRefusal.ITS_STACKS.message());
          }
          return kept(site, run, planned)
              .map(
                  held ->
                      load(
                          run,
                          held,
                          Math.min(
                              held.left(),
                              missing.applyAsInt(requireNonNull(planned.get(held.stack()))))));
        });
  }

  /** The entries that stand of the day's last "Confirm all", the newest first. */
  public List<Long> lastAll(Site site, LocalDate date) {
    List<Long> loads =
        Recorded.standing(days.of(site, date).events()).stream()
            .filter(each -> each.event() instanceof Event.PutAway)
            .map(Recorded::entry)
            .toList();
    List<Entry> confirmed =
        journal.withIds(loads).stream()
            .filter(entry -> String.valueOf(Bookings.reference(entry)).startsWith(ALL))
            .sorted(Comparator.comparingLong(Entry::id).reversed())
            .toList();
    return confirmed.stream()
        .filter(entry -> Objects.equals(entry.reference(), confirmed.get(0).reference()))
        .map(Entry::id)
        .toList();
  }

  /**
   * Undoes all its loads or none. A second press finds none, or an earlier confirmation.
   *
   * @throws ConflictException if later bookings rest on one
   */
  public void undoAll(Run run, Sender sender) {
    planned(run);
    store.locked(
        run.siteId(),
        site -> {
          lastAll(site, run.order().date())
              .forEach(entry -> reversals.reverse(site, sender, entry));
          return site;
        });
  }

  /**
   * Confirms one stack, or the side area as a whole.
   *
   * @param total the columns put there so far, ground and top, or null for all that is planned
   */
  public List<Receipt> confirm(Run run, Sender sender, String stack, @Nullable Integer total) {
    Map<String, Allotment> planned = planned(run);
    if (stack.equals(Place.SIDE_NAME) && total == null) {
      return book(
          run,
          sender,
          site ->
              reserved(site, run)
                  .filter(held -> held.allotment().inSideArea())
                  .map(held -> load(run, held, held.left())));
    }
    Allotment step = planned.get(stack);
    if (step == null) {
      throw new BadInputException(
          StackRefusal.STACK_NOT_PLANNED.message(Names.quote(stack), run.id()));
    }
    int wanted = total == null ? step.columns() : total;
    if (wanted < 1 || wanted > step.columns()) {
      throw new BadInputException(
          StackRefusal.MORE_THAN_PLANNED.message(step.columns(), stack, step.columns(), wanted));
    }
    return book(
        run,
        sender,
        site -> {
          int more = wanted - done(site, run, planned).getOrDefault(stack, 0);
          if (more <= 0) {
            return Stream.empty();
          }
          Reserved held =
              kept(site, run, planned)
                  .filter(each -> each.stack().equals(stack))
                  .findFirst()
                  .orElseThrow(() -> notReserved(run, stack));
          return Stream.of(load(run, held, total == null ? Math.min(more, held.left()) : more));
        });
  }

  /** All loads or none. */
  private List<Receipt> book(Run run, Sender sender, Function<Site, Stream<Load>> loads) {
    return store.locked(
        run.siteId(),
        site ->
            loads.apply(site).filter(load -> load.columns() > 0).toList().stream()
                .map(load -> bookings.putAway(site, sender, load))
                .toList());
  }

  private static Load load(Run run, Reserved held, int columns) {
    return new Load(held.goods().product(), held.stack(), columns, run.order().date(), null, null);
  }

  /** The reservations that the plan still holds as the run planned them. */
  private Stream<Reserved> kept(Site site, Run run, Map<String, Allotment> planned) {
    return reserved(site, run)
        .filter(
            held ->
                planned.containsKey(held.stack())
                    && requireNonNull(planned.get(held.stack()))
                        .product()
                        .equals(held.goods().product()));
  }

  private Stream<Reserved> reserved(Site site, Run run) {
    return inForce(run).flatMap(plan -> books.of(site).plans().of(plan.date())).stream()
        .flatMap(plan -> plan.open().stream());
  }

  private Optional<ReleasedPlan> inForce(Run run) {
    return plans.of(run.id()).filter(ReleasedPlan::inForce);
  }

  /** The columns that were put into the plan's stacks, while it or a repair of it was in force. */
  public Map<String, Integer> done(Run run) {
    return run.order().planner().equals(AssignPlanner.NAME) && run.state() == Run.State.DONE
        ? done(store.get(run.siteId()), run, planned(run))
        : Map.of();
  }

  private Map<String, Integer> done(Site site, Run run, Map<String, Allotment> planned) {
    Set<Long> since =
        plans.of(run.id()).stream()
            .flatMap(plan -> plans.runs(plan).stream())
            .filter(id -> id >= run.id())
            .collect(toSet());
    Map<String, List<Allotment>> sequences = Allotment.byProduct(List.copyOf(planned.values()));
    Map<String, Integer> totals = new HashMap<>();
    for (Event.PutAway load : days.of(site, run.order().date()).loads()) {
      List<String> stacks =
          sequences.getOrDefault(load.line().product(), List.of()).stream()
              .map(Allotment::stack)
              .toList();
      for (Posting came : since.contains(load.run()) ? load.carried() : List.<Posting>of()) {
        came.place()
            .among(stacks)
            .ifPresent(stack -> totals.merge(stack, came.columns(), Integer::sum));
      }
    }
    return totals;
  }

  /** By stack, in the order of filling, and without the stacks beneath the tops. */
  private Map<String, Allotment> planned(Run run) {
    if (!run.order().planner().equals(AssignPlanner.NAME)) {
      throw new ConflictException(StackRefusal.NOT_A_DAILY_PLAN.message(run.id()));
    }
    Map<String, Allotment> planned = new LinkedHashMap<>();
    for (Sequence sequence : runs.result(run, Plan.class).sequences()) {
      for (Step step : sequence.stacks()) {
        planned.put(
            step.stack(),
            new Allotment(sequence.goods(), step.stack(), "", step.ground(), step.top()));
      }
    }
    return planned;
  }

  private static ConflictException notReserved(Run run, Object what) {
    return new ConflictException(StackRefusal.NOT_RESERVED.message(run.id(), what));
  }
}
