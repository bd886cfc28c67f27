package io.stackyard.stacks.web.handheld;

import static java.util.Objects.requireNonNull;

import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.operation.Ledger;
import io.stackyard.stacks.operation.ProductScans;
import io.stackyard.stacks.operation.SiteViews;
import io.stackyard.web.Answer;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** The count of one stack or top. */
@Named
@RequestScoped
public class CountDesk {
  /** A place, and what the book says that it holds. */
  public record Booked(String place, String product, int columns) {}

  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Scans scans;
  @Inject SiteViews views;
  @Inject ProductScans products;
  @Inject Ledger ledger;

  private @Nullable Booked booked;

  @PostConstruct
  void read() {
    Layout layout = views.warehouse(visit.site()).layout();
    booked =
        scans
            .place(visit.parameter("place"))
            .map(
                name ->
                    layout
                        .place(name)
                        .flatMap(views.stock(visit.site())::at)
                        .map(lot -> new Booked(name, lot.product(), lot.columns()))
                        .orElse(new Booked(name, "", 0)))
            .orElse(null);
  }

  public void confirm() {
    String actor = visit.operator();
    Booked place = requireNonNull(booked);
    int columns = scans.columns(0);
    String scan = visit.parameter("counted");
    String product = scan.isBlank() ? place.product() : products.read(visit.site(), scan).product();
    if (columns > 0 || !product.isEmpty()) {
      ledger.count(visit.site(), actor, place.place(), product, columns, scans.reference());
    }
    answer.tell("handheld.counted", columns, place.place());
    answer.go(scans.pageFor(""));
  }

  public @Nullable Booked getBooked() {
    return booked;
  }
}
