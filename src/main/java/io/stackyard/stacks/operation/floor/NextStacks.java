package io.stackyard.stacks.operation.floor;

import io.stackyard.catalog.Json;
import io.stackyard.stacks.book.Advice;
import io.stackyard.stacks.book.Advising;
import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.Floor;
import io.stackyard.stacks.catalog.WeekMapping;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.Codes;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.store.Promises;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells a driver where the next load goes. It books nothing. */
@ApplicationScoped
public class NextStacks {
  /** Long enough to fetch a load and drive it there. */
  private static final Duration PROMISED = Duration.ofMinutes(15);

  @Inject SiteStore store;
  @Inject Books books;
  @Inject SiteViews views;
  @Inject Promises promises;

  /**
   * @param date without one, it answers for the day that a load of the product would be booked on
   * @param label without a code, it answers for the batch that the plan has next
   */
  public Advice of(Site site, String product, @Nullable LocalDate date, Batch label) {
    return advising(site, product, date, label)
        .withoutFreeStack()
        .orElseGet(
            () ->
                store.locked(
                    site.id(),
                    now -> {
                      Advising advising = advising(now, product, date, label);
                      return advising.withoutFreeStack().orElseGet(() -> promise(now, advising));
                    }));
  }

  private Advising advising(Site site, String product, @Nullable LocalDate date, Batch label) {
    Book book = books.of(site);
    Floor floor = books.floor(site);
    return books.asking(
        () ->
            new Advising(
                book,
                floor,
                new Codes(book, floor).product(product, date),
                new Batch(Codes.batch(label.code()), label.expires()),
                date));
  }

  /** No plan holds a free stack, so it is kept from other drivers while this one is on the way. */
  private Advice promise(Site site, Advising advising) {
    Instant now = books.floor(site).now();
    String holder = Json.write(advising.goods());
    Map<String, String> others = new HashMap<>(promises.of(site, now));
    Optional<Advice> again = Optional.ofNullable(others.remove(holder)).flatMap(advising::again);
    Advice advice =
        again.orElseGet(
            () ->
                advising.freeStack(
                    others.values(), WeekMapping.rules(views.masterData(site)).side()));
    if (again.isEmpty() && !advice.next().inSideArea()) {
      promises.make(site, holder, advice.next().stack(), now, PROMISED);
    }
    return advice;
  }
}
