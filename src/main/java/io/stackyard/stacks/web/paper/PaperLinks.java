package io.stackyard.stacks.web.paper;

import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.stacks.operation.outbound.Deliveries;
import io.stackyard.web.Address;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** Where a page finds the papers, which the API prints. */
@Named
@RequestScoped
public class PaperLinks {
  @Inject Visit visit;
  @Inject SiteViews views;

  public List<String> getBlocks() {
    return views.masterData(visit.site()).rows(StackTables.STACKS).stream()
        .map(row -> row.text(StackColumn.BLOCK))
        .distinct()
        .toList();
  }

  public Address of(String route) {
    return Address.of("/api/sites/" + Address.encoded(visit.site().name()) + "/" + route);
  }

  public Address pickList(Deliveries.DeliveryView delivery) {
    return of("deliveries/" + Address.encoded(delivery.delivery()).replace("%2F", "/"))
        .with("date", delivery.date())
        .with("format", "pdf");
  }
}
