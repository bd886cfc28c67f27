package io.stackyard.stacks.operation.plans;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.stacks.book.Tally;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.operation.books.DayRecords;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** How far a day has come, across all its plans. */
@ApplicationScoped
public class DayProgress {
  /**
   * In columns, but for the number of {@code deviations}. What was undone does not count.
   *
   * @param left what the products still have to put away. One's overrun does not lessen another's.
   */
  public record DaySummary(
      long listed, long putAway, long left, int deviations, List<ProductSummary> products) {}

  /**
   * @param stacks what is left to do, in the order of filling
   * @param unplaced the columns that are left and have no stack
   */
  public record ProductSummary(
      String product, int listed, int putAway, List<StackLeft> stacks, int unplaced) {}

  /** The columns that a stack is still to receive, on its ground and its top. */
  public record StackLeft(
      String stack, int columns, @JsonInclude(JsonInclude.Include.NON_EMPTY) String batch) {}

  @Inject SiteStore store;
  @Inject SiteViews views;
  @Inject DayRecords days;
  @Inject Reservations reservations;

  public DaySummary of(Site site, LocalDate date) {
    return read(store.get(site.id()), date);
  }

  private DaySummary read(Site site, LocalDate date) {
    Map<String, Integer> listed = views.listed(site, date);
    Tally done = days.of(site, date).putAway();
    Map<String, Integer> putAway = done.products();
    Map<String, List<Allotment>> left = Allotment.byProduct(reservations.left(site, date));
    List<ProductSummary> products =
        Stream.of(listed.keySet(), left.keySet(), putAway.keySet())
            .flatMap(Set::stream)
            .distinct()
            .map(
                product ->
                    product(
                        product,
                        listed.getOrDefault(product, 0),
                        putAway.getOrDefault(product, 0),
                        left.getOrDefault(product, List.of())))
            .toList();
    return new DaySummary(
        products.stream().mapToLong(ProductSummary::listed).sum(),
        products.stream().mapToLong(ProductSummary::putAway).sum(),
        products.stream().mapToLong(each -> Math.max(0, each.listed() - each.putAway())).sum(),
        done.deviations(),
        products);
  }

  private static ProductSummary product(
      String name, int listed, int putAway, List<Allotment> left) {
    return new ProductSummary(
        name,
        listed,
        putAway,
        left.stream()
            .filter(each -> !each.inSideArea())
            .map(each -> new StackLeft(each.stack(), each.columns(), each.goods().batch()))
            .toList(),
        left.stream().filter(Allotment::inSideArea).mapToInt(Allotment::columns).sum());
  }
}
