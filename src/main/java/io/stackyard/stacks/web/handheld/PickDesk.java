package io.stackyard.stacks.web.handheld;

import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Picks;
import io.stackyard.stacks.operation.Ledger;
import io.stackyard.stacks.operation.SiteViews;
import io.stackyard.stacks.operation.StackStories;
import io.stackyard.tables.BadInputException;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.Stream;

/** Where a product is taken from: the stack that is due first, and its top before it. */
@Named
@RequestScoped
public class PickDesk {
  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Scans scans;
  @Inject Ledger ledger;
  @Inject Texts texts;
  @Inject SiteViews views;

  private List<StackStories.Held> order;
  private int withheld;

  @PostConstruct
  void read() {
    Layout layout = views.warehouse(visit.site()).layout();
    Picks picks = new Picks(views.stock(visit.site()), visit.today());
    List<Lot> lots =
        Stream.ofNullable(scans.getProduct())
            .flatMap(scanned -> picks.order(scanned.product()).stream())
            .toList();
    order =
        lots.stream()
            .filter(lot -> picks.free(lot) > 0)
            .map(lot -> StackStories.Held.of(lot.front(picks.free(lot)), layout))
            .toList();
    withheld = lots.stream().mapToInt(lot -> lot.columns() - picks.free(lot)).sum();
  }

  public void confirm() {
    String actor = visit.operator();
    scans.scannedPlace().ifPresent(scanned -> pick(actor, scanned));
  }

  /** A top is confirmed by scanning either stack beneath it. */
  private void pick(String actor, String scanned) {
    String place = visit.parameter("stack");
    if (!place.equals(scanned) && !List.of(place.split("\\+")).contains(scanned)) {
      throw new BadInputException(texts.refusal("handheld.wrongStack", place, scanned));
    }
    int columns = scans.columns(1);
    boolean booked =
        ledger
            .ship(visit.site(), actor, visit.parameter("picked"), columns, place, scans.reference())
            .isPresent();
    answer.tell(booked ? "handheld.picked" : "handheld.repeated", columns, place);
    answer.reload();
  }

  public List<StackStories.Held> getOrder() {
    return order;
  }

  /** The columns that holds and expiry keep in stock. */
  public int getWithheld() {
    return withheld;
  }
}
