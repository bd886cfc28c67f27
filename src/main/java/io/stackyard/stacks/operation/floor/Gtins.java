package io.stackyard.stacks.operation.floor;

import io.stackyard.message.Message;
import io.stackyard.message.Phrase;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.label.Gs1Label;
import io.stackyard.stacks.model.label.LabelFault;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds a product by its GTIN. Some sites use the GTIN itself as the product's code. */
public final class Gtins {
  private static final int MOST_NAMED = 5;

  private final Map<String, Set<String>> products = new TreeMap<>();

  public Gtins(DataSet tables) {
    for (Row row : tables.rows(StackTables.PRODUCTS)) {
      Gs1Label.padded(row.text(StackColumn.GTIN))
          .ifPresent(
              gtin ->
                  products
                      .computeIfAbsent(gtin, unseen -> new TreeSet<>())
                      .add(row.text(StackColumn.PRODUCT)));
    }
  }

  /**
   * @param gtin in 14 digits
   * @throws BadInputException if several products have it
   */
  public Optional<String> product(String gtin, Collection<String> known) {
    Set<String> having = products.getOrDefault(gtin, Set.of());
    if (having.size() > 1) {
      throw new BadInputException(shared(gtin, having));
    }
    return Stream.concat(
            having.stream(),
            known.stream().filter(code -> Gs1Label.padded(code).filter(gtin::equals).isPresent()))
        .findFirst();
  }

  /** Variants of one article may share a GTIN, so an import is told and not refused. */
  public List<Message> shared() {
    return products.entrySet().stream()
        .filter(each -> each.getValue().size() > 1)
        .limit(MOST_NAMED)
        .map(each -> shared(each.getKey(), each.getValue()))
        .toList();
  }

  private static Message shared(String gtin, Set<String> having) {
    return LabelFault.GTIN_SHARED.message(
        gtin, Phrase.BOTH.of(having.stream().limit(MOST_NAMED).toList()));
  }
}
