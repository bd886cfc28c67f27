package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Fill;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.repair.Repair;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the place for a load. It books nothing, and names only places that would take the load. */
public final class Advising {
  private final Book book;
  private final Floor floor;
  private final Worklist list;
  private final Goods goods;
  private final Handling handling;
  private final List<Reserved> reserved;
  private final Fit fit;

  /**
   * @param label without a code, it answers for the batch that the plan has next
   * @param date without one, it answers for the day that the load would be booked on
   */
  public Advising(Book book, Floor floor, String product, Batch label, @Nullable LocalDate date) {
    this.book = book;
    this.floor = floor;
    list =
        new Worklist(
            book,
            floor,
            date != null ? date : Worklist.dateOf(book, floor, floor.today(), product, ""),
            product);
    // A label with a wrong date is refused when its load is booked.
    Batch known = book.batches().resolve(product, Batch.of(label.code()), floor);
    Batch batch = known.expires() == null ? new Batch(known.code(), label.expires()) : known;
    goods = list.goods(batch, null);
    boolean unlistedDate =
        batch.expires() != null
            && floor.lists().lines(list.date(), product).stream()
                .noneMatch(line -> line.batch().equals(batch));
    handling =
        unlistedDate
            ? list.handling().on(floor.today(), List.of(new Demand(product, 0, batch)))
            : list.handling();
    reserved = list.reservedFor(goods);
    fit =
        new Fit(
            floor.warehouse(),
            book.piles()
                .excerpt(
                    floor.layout(),
                    handling,
                    product,
                    reserved.stream().map(Reserved::stack).toList()),
            product);
  }

  public Goods goods() {
    return goods;
  }

  /** The plan's next stack, or else the goods' own open one. Empty if they need a free stack. */
  public Optional<Advice> withoutFreeStack() {
    // A batch that comes back goes on in its own stack, before it takes over those of another.
    boolean returning = reserved.stream().anyMatch(each -> !each.goods().equals(goods));
    return (returning ? open() : Optional.<Allotment>empty())
        .or(() -> reserved.stream().flatMap(each -> usable(each.rest()).stream()).findFirst())
        .map(next -> new Advice(list.date(), next, true))
        .or(() -> open().map(next -> new Advice(list.date(), next, false)));
  }

  private Optional<Allotment> usable(Allotment rest) {
    if (rest.inSideArea()) {
      return Optional.of(Allotment.aside(goods, rest.columns()));
    }
    int stack = floor.layout().indexOf(rest.stack());
    if (stack < 0 || fit.obstacle(stack, goods).isPresent() || !fit.stock().takes(goods, stack)) {
      return Optional.empty();
    }
    int beside = floor.layout().indexOf(rest.beside());
    Place top = Place.top(stack, beside);
    int topRoom =
        fit.tops(stack, goods, rest.beside()).contains(top) && fit.stock().takes(goods, beside)
            ? Math.min(rest.top(), fit.room(top))
            : 0;
    return Optional.of(
            Allotment.of(
                goods,
                rest.stack(),
                rest.beside(),
                Fill.of(rest.columns(), fit.room(Place.ground(stack)), topRoom)))
        .filter(next -> next.columns() > 0);
  }

  private Optional<Allotment> open() {
    Layout layout = floor.layout();
    int beside = fit.stock().beforeNewest(goods);
    return fit.stock()
        .openStack(floor.warehouse(), goods)
        .filter(open -> book.plans().holding(layout.stack(open.stack()).name()).isEmpty())
        .map(
            open ->
                Allotment.of(
                    goods,
                    layout.stack(open.stack()).name(),
                    beside == Day.NONE ? "" : layout.stack(beside).name(),
                    new Fill(open.ground(), open.top())));
  }

  /**
   * The best empty stack that no plan holds, or else the side area.
   *
   * @param promised stacks that other drivers are on their way to
   * @param side its capacity. It takes what has no other place even beyond that.
   */
  public Advice freeStack(Collection<String> promised, int side) {
    Set<String> barred = new HashSet<>(book.plans().reserved(date -> true));
    barred.addAll(promised);
    Allotment next =
        Repair.oneMore(
                floor.warehouse().withBlocked(barred),
                new Stock(book.piles().lots(floor.layout()), handling),
                goods)
            .flatMap(one -> inEmpty(one.stack()))
            .orElseGet(
                () ->
                    Allotment.aside(
                        goods, Math.max(1, side - book.piles().at(Location.SIDE).columns())));
    return new Advice(list.date(), next, false);
  }

  /** The stack that was promised for these goods before, while it is still free. */
  public Optional<Advice> again(String stack) {
    return inEmpty(stack)
        .filter(next -> book.plans().holding(stack).isEmpty())
        .map(next -> new Advice(list.date(), next, false));
  }

  private Optional<Allotment> inEmpty(String name) {
    int stack = floor.layout().indexOf(name);
    return Optional.of(stack)
        .filter(
            known ->
                known >= 0
                    && book.piles()
                        .excerpt(floor.layout(), handling, goods.product(), List.of(name))
                        .isEmpty(floor.layout(), stack))
        .map(
            empty ->
                Allotment.of(
                    goods, name, "", new Fill(floor.warehouse().ground(goods.product(), stack), 0)))
        .filter(next -> next.columns() > 0);
  }
}
