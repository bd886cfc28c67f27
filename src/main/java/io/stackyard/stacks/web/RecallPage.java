package io.stackyard.stacks.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.message.Message;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.stacks.operation.floor.Scans;
import io.stackyard.stacks.operation.outbound.Feed;
import io.stackyard.stacks.operation.reports.Recalls;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Answer;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where the batch in the address stands, and which shipments took it. */
@Named
@RequestScoped
public class RecallPage {
  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Recalls recalls;
  @Inject Holds holds;
  @Inject Feed feed;
  @Inject Scans scans;

  private Recalls.@Nullable Recall recall;
  private String asked = "";
  private Message fault = Message.NONE;

  /** A whole GS1 label or a pallet's code may be scanned in place of the batch. */
  @PostConstruct
  void read() {
    String scan = visit.here().query().getOrDefault("batch", "").strip();
    asked = scan.replaceAll("\\p{Cc}", " ");
    try {
      recall = recalls.find(visit.site(), asked).or(() -> scanned(scan)).orElse(null);
    } catch (BadInputException damaged) {
      fault = damaged.why();
    }
  }

  private Optional<Recalls.Recall> scanned(String code) {
    Scans.Scan scan = scans.read(visit.site(), code);
    asked =
        Optional.ofNullable(scan.batch())
            .or(
                () ->
                    Optional.ofNullable(scan.pallet())
                        .flatMap(pallet -> feed.batchOf(visit.site(), pallet)))
            .filter(batch -> !batch.isEmpty())
            .orElse(asked);
    return recalls.find(visit.site(), asked);
  }

  /** What is wrong with the label, if one was scanned. */
  public Message getFault() {
    return fault;
  }

  public String getAsked() {
    return asked;
  }

  public Recalls.@Nullable Recall getRecall() {
    return recall;
  }

  /** The holds on the whole batch. */
  public List<Holds.PlacedHold> holds() {
    return holds.of(visit.site()).stream()
        .filter(
            hold -> hold.stack().isEmpty() && hold.batch().equals(requireNonNull(recall).batch()))
        .toList();
  }

  /** A hold for one product leaves the others with that code free. */
  public boolean isAllHeld() {
    return holds().stream().anyMatch(hold -> hold.product().isEmpty());
  }

  public Sheet stock() {
    return places("batch_stock", requireNonNull(recall).stock());
  }

  public Sheet doubted() {
    return places("doubted_stock", requireNonNull(recall).doubted());
  }

  private static Sheet places(String name, List<Recalls.BatchPlace> places) {
    return Sheet.of(
            name,
            List.of("product", "stack", "columns", "expires", "held", "pallet"),
            places,
            each ->
                List.of(
                    each.product(),
                    each.stack(),
                    each.columns(),
                    Objects.<Object>requireNonNullElse(each.expires(), ""),
                    each.held(),
                    String.join(", ", each.pallets())))
        .withoutBlank(List.of("pallet"));
  }

  public Sheet shipments() {
    return Sheet.of(
            "batch_shipments",
            List.of("time", "product", "columns", "delivery", "reference", "pallet"),
            requireNonNull(recall).shipments(),
            each ->
                List.of(
                    LocalDateTime.ofInstant(each.at(), visit.zone()).withNano(0),
                    each.product(),
                    each.columns(),
                    Objects.toString(each.delivery(), ""),
                    Objects.toString(each.reference(), ""),
                    String.join(", ", each.pallets())))
        .withoutBlank(List.of("delivery", "pallet"));
  }

  public void export() {
    Recalls.Recall found = requireNonNull(recall);
    Sheet totals =
        new Sheet(
            "batch",
            List.of(
                "batch",
                "received",
                "in_stock",
                "shipped",
                "count_differences",
                "returned",
                "written_off"),
            List.of(
                List.of(
                    found.batch(),
                    found.received(),
                    found.inStock(),
                    found.shipped(),
                    found.countDifferences(),
                    found.returned(),
                    found.writtenOff())));
    answer.downloadSheets(
        visit.site().name() + "-recall",
        "xlsx",
        found.doubted().isEmpty()
            ? List.of(totals, stock(), shipments())
            : List.of(totals, stock(), shipments(), doubted()));
  }
}
