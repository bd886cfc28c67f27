package io.stackyard.stacks.web.handheld;

import static java.util.Objects.requireNonNull;

import io.stackyard.stacks.book.Parcel;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.ProductScans;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.web.Answer;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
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

  @Inject ProductScans products;
  @Inject Books books;
  @Inject Bookings bookings;

  private @Nullable Booked booked;

  @PostConstruct
  void read() {
    booked =
        scans
            .place(visit.parameter("place"))
            .map(
                name -> {
                  List<Parcel> there =
                      books.of(visit.site()).piles().at(Location.of(name)).parcels();
                  String product =
                      there.isEmpty() || Location.of(name).isSide() ? "" : there.get(0).product();
                  return new Booked(
                      name,
                      product,
                      there.stream()
                          .filter(each -> each.product().equals(product))
                          .mapToInt(Parcel::columns)
                          .sum());
                })
            .orElse(null);
  }

  public void confirm() {
    String actor = visit.operator();
    Booked place = requireNonNull(booked);
    int columns = scans.columns(0);
    String scan = visit.parameter("counted");
    String product = scan.isBlank() ? place.product() : products.read(visit.site(), scan).product();
    if (columns > 0 || !product.isEmpty()) {
      bookings.count(
          visit.site(),
          Sender.of(actor).under(scans.reference()),
          place.place(),
          product,
          columns,
          null);
    }
    answer.tell("handheld.counted", columns, place.place());
    answer.go(scans.pageFor(""));
  }

  public @Nullable Booked getBooked() {
    return booked;
  }
}
