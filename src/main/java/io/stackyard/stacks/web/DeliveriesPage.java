package io.stackyard.stacks.web;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.stackyard.operation.Secrets;
import io.stackyard.stacks.operation.outbound.Deliveries;
import io.stackyard.stacks.operation.outbound.Staging;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Address;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A day's deliveries with their progress and picks, what will be short, and the night's staging.
 */
@Named
@RequestScoped
public class DeliveriesPage {
  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Texts texts;
  @Inject Deliveries deliveries;
  @Inject Staging staging;

  private List<Deliveries.DeliveryView> all;
  private Staging.@Nullable StagingList list;

  @PostConstruct
  void read() {
    all = deliveries.on(visit.site(), visit.date());
    list = staging.isAt(visit.site()) ? staging.of(visit.site(), visit.date()) : null;
  }

  public List<Deliveries.DeliveryView> getAll() {
    return all;
  }

  public Deliveries.@Nullable DeliveryView getShown() {
    return all.stream()
        .filter(each -> each.delivery().equals(visit.parameter("delivery")))
        .findFirst()
        .orElse(null);
  }

  public long done() {
    return all.stream().filter(each -> each.left() == 0).count();
  }

  public int columns() {
    return all.stream().mapToInt(Deliveries.DeliveryView::columns).sum();
  }

  public int left() {
    return all.stream().mapToInt(Deliveries.DeliveryView::left).sum();
  }

  public int missing() {
    return all.stream().mapToInt(Deliveries.DeliveryView::missing).sum();
  }

  public Address dayAfter(int days) {
    return visit.link("/deliveries").with("date", visit.date().plusDays(days));
  }

  public Sheet picks() {
    List<List<Object>> rows = new ArrayList<>();
    for (Deliveries.DeliveryLine line : requireNonNull(getShown()).lines()) {
      line.picks()
          .forEach(
              pick ->
                  rows.add(
                      List.of(
                          rows.size() + 1,
                          line.product(),
                          pick.stack(),
                          pick.columns(),
                          Objects.toString(pick.batch(), ""))));
    }
    return new Sheet("pick_list", List.of("pick", "product", "stack", "columns", "batch"), rows)
        .withoutBlank(List.of("batch"));
  }

  public Sheet shortages() {
    List<List<Object>> rows = new ArrayList<>();
    for (Deliveries.DeliveryView each : all) {
      each.lines().stream()
          .filter(line -> line.missing() > 0)
          .forEach(
              line ->
                  rows.add(
                      List.of(
                          each.delivery(),
                          line.product(),
                          Objects.toString(line.batch(), ""),
                          line.missing(),
                          each.open() ? why(line) : texts.of("deliveries.lapsed"))));
    }
    return new Sheet("shortages", List.of("delivery", "product", "batch", "columns", "why"), rows)
        .withoutBlank(List.of("batch"));
  }

  private String why(Deliveries.DeliveryLine line) {
    return Stream.of(
            Map.entry("withheld", line.withheld()),
            Map.entry("promised", line.promised()),
            Map.entry("absent", line.missing() - line.withheld() - line.promised()))
        .filter(cause -> cause.getValue() > 0)
        .map(cause -> texts.of("deliveries." + cause.getKey(), cause.getValue()))
        .collect(joining("; "));
  }

  public Staging.@Nullable StagingList getStaging() {
    return list;
  }

  public Sheet moves() {
    return Sheet.of(
            "staging",
            List.of("product", "stack", "columns", "batch", "delivery"),
            requireNonNull(list).moves(),
            move ->
                List.of(
                    move.product(),
                    move.stack(),
                    move.columns(),
                    Objects.toString(move.batch(), ""),
                    Objects.toString(move.delivery(), "")))
        .withoutBlank(List.of("batch", "delivery"));
  }

  public String seen() {
    return digest(requireNonNull(list));
  }

  private static String digest(Staging.StagingList shown) {
    return Secrets.digest(shown.moves().toString());
  }

  public void stage() {
    answer.tell(
        "staging.booked",
        staging
            .book(
                visit.site(),
                visit.operator(),
                visit.date(),
                now -> digest(now).equals(visit.parameter("seen")))
            .moves()
            .size());
    answer.reload();
  }
}
