package io.stackyard.stacks.operation;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** How far a day has come, across all its plans. */
@ApplicationScoped
public class DayProgress {
  /** In columns, but for the number of {@code deviations}. What was undone does not count. */
  public record DaySummary(
      long listed, long putAway, int deviations, List<ProductSummary> products) {}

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
  @Inject Tallies tallies;
  @Inject Reservations reservations;

  /** Read under the site's lock, so that no load is counted as both done and left. */
  public DaySummary of(Site site, LocalDate date) {
    return store.locked(site.id(), now -> read(now, date));
  }

  private DaySummary read(Site site, LocalDate date) {
    Map<String, Integer> listed = views.listed(site, date);
    Tallies.Tally done = tallies.of(site, date);
    Map<String, List<Allotment>> left = Allotment.byProduct(reservations.left(site, date));
    List<ProductSummary> products =
        Stream.of(listed.keySet(), left.keySet(), new TreeSet<>(done.products().keySet()))
            .flatMap(Set::stream)
            .distinct()
            .map(
                product ->
                    product(
                        product,
                        listed.getOrDefault(product, 0),
                        done.of(product),
                        left.getOrDefault(product, List.of())))
            .toList();
    return new DaySummary(
        products.stream().mapToLong(ProductSummary::listed).sum(),
        products.stream().mapToLong(ProductSummary::putAway).sum(),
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
