package io.stackyard.stacks.operation.floor;

import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.Codes;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.store.Site;
import io.stackyard.tables.Names;
import io.stackyard.tables.Row;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the product that a driver scanned: by its code, by its GTIN, or in a GS1 label. */
@ApplicationScoped
public class ProductScans {
  /**
   * @param product as the site spells it. One that it does not know is the code or GTIN as scanned.
   * @param label if the scan was a GS1 label
   */
  public record Scanned(String product, boolean known, @Nullable Gs1Label label) {}

  @Inject SiteViews views;
  @Inject Books books;

  public Scanned read(Site site, String scan) {
    List<Row> products =
        views.tables(site, List.of(StackTables.PRODUCTS)).rows(StackTables.PRODUCTS);
    Set<String> names =
        new TreeSet<>(
            new Codes(books.of(site), books.floor(site)).products(books.workingDay(site)));
    String code = Gs1Label.withoutSymbology(scan);
    Optional<String> named = Names.match(scan, names).or(() -> Names.match(code, names));
    if (named.isPresent()) {
      return new Scanned(named.get(), true, null);
    }
    Optional<Gs1Label> label = Gs1Label.read(scan);
    Optional<String> gtin = label.map(Gs1Label::gtin).or(() -> Gs1Label.padded(code));
    Optional<String> product = gtin.flatMap(wanted -> withGtin(wanted, products, names));
    return new Scanned(
        product.or(() -> label.map(Gs1Label::gtin)).orElse(code),
        product.isPresent(),
        label.orElse(null));
  }

  /** Some sites use the GTIN itself as the product's code. */
  private static Optional<String> withGtin(String gtin, List<Row> products, Set<String> names) {
    Predicate<String> same = code -> Gs1Label.padded(code).filter(gtin::equals).isPresent();
    return Stream.concat(
            products.stream()
                .filter(row -> same.test(row.text(StackColumn.GTIN)))
                .map(row -> row.text(StackColumn.PRODUCT)),
            names.stream().filter(same))
        .findFirst();
  }
}
