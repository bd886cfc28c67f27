package io.stackyard.stacks.operation.outbound;

import io.stackyard.message.Message;
import io.stackyard.operation.Merged;
import io.stackyard.stacks.book.DeliveryList;
import io.stackyard.stacks.book.PickLists;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.DeliveryMapping;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Delivery;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.FlowRefusal;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.store.Site;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Tells a delivery that has been put off from a further load under its number. An import leaves
 * other dates alone, so the list would have both. It matters only while the first is half picked.
 */
@ApplicationScoped
public class Postponements {
  @Inject Books books;
  @Inject SiteViews views;

  public Merged settle(Site site, DataSet tables, DataSet incoming) {
    DeliveryList before = views.deliveries(site);
    List<Message> warnings = new ArrayList<>();
    List<Message> doubts = new ArrayList<>();
    DataSet settled = tables;
    List<LocalDate> replaced = DayMapping.dates(incoming, StackTables.SHIPPING);
    DeliveryList arriving = new DeliveryList(DeliveryMapping.deliveries(incoming));
    for (String code : arriving.codes()) {
      List<Delivery> loads = before.loads(code);
      // A number that has had several loads is known to be used again.
      if (loads.size() != 1 || replaced.contains(loads.get(0).date())) {
        continue;
      }
      Delivery old = loads.get(0);
      Delivery next = arriving.loads(code).get(0);
      Set<Demand> rest = rest(old, books.of(site).dispatch().of(old, before));
      Set<Demand> whole = Set.copyOf(old.lines());
      if (rest.isEmpty() || rest.equals(whole) || rest.equals(Set.copyOf(next.lines()))) {
        continue;
      }
      if (whole.equals(Set.copyOf(next.lines()))) {
        settled = DeliveryMapping.without(settled, old);
        warnings.add(FlowRefusal.DELIVERY_PUT_OFF.message(old.code(), old.date(), next.date()));
      } else {
        doubts.add(FlowRefusal.DELIVERY_AGAIN.message(old.code(), old.date(), next.date()));
      }
    }
    return new Merged(settled, warnings, doubts);
  }

  private static Set<Demand> rest(Delivery delivery, List<Demand> given) {
    return Set.copyOf(PickLists.rest(delivery.lines(), given));
  }
}
