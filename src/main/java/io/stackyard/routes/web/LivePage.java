package io.stackyard.routes.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.routes.catalog.LiveRouting;
import io.stackyard.routes.catalog.RouteTables;
import io.stackyard.routes.model.Advice;
import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.Offer;
import io.stackyard.routes.operation.Dispatch;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.Input;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The warehouse for the item that the address describes, and the bookings that follow. */
@Named
@RequestScoped
public class LivePage {
  private static final List<String> ITEM_FIELDS =
      List.of("item", "inbound", "outbound", "type", "colour", "repair", "dry", "rests");

  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Texts texts;
  @Inject Dispatch dispatch;
  @Inject TableHistory history;
  private DataSet data;
  private @Nullable Advice advice;
  private String refusal = "";

  @PostConstruct
  void load() {
    data = history.data(visit.site());
    if (visit.here().query().containsKey("item")) {
      try {
        advice = dispatch.advise(visit.site(), item());
      } catch (BadInputException e) {
        refusal = String.valueOf(e.getMessage());
      }
    }
  }

  private Map<String, String> item() {
    Map<String, String> item = new HashMap<>(Map.of("dry", "no", "rests", "no"));
    item.putAll(visit.here().query());
    item.keySet().retainAll(ITEM_FIELDS);
    return item;
  }

  public @Nullable Advice getAdvice() {
    return advice;
  }

  public String getRefusal() {
    return refusal;
  }

  public String reason() {
    Advice given = requireNonNull(advice);
    Offer nearest = given.nearest().orElse(new Offer("", 0, 0, 0));
    return texts.of(
        "routes.cause." + given.cause(),
        given.effort(),
        nearest.warehouse(),
        nearest.effort(),
        Math.round(nearest.stayDays()));
  }

  public List<LiveRouting.Held> fill() {
    return dispatch.fill(visit.site()).stream()
        .filter(place -> place.capacity() > 0 || place.held() > 0)
        .toList();
  }

  /** A list for a column of the items, under a name of the form. Values in use come first. */
  public Input choice(String column, String field) {
    boolean colour = column.equals("colour");
    Set<String> names = new LinkedHashSet<>();
    if (column.equals("repair")) {
      names.add("");
    }
    if (!colour) {
      names.addAll(used(column));
    }
    data.rows(colour ? RouteTables.COLOURS : RouteTables.WAREHOUSES)
        .forEach(row -> names.add(row.text(colour ? "colour" : "warehouse")));
    return new Input(
        field,
        texts.label("column", "items", column),
        "",
        "text",
        visit.parameter(field),
        names.stream().map(name -> new Input.Choice(name, name)).toList());
  }

  /** The values that the items have in a column. */
  public List<String> used(String column) {
    return data.rows(RouteTables.ITEMS).stream()
        .map(row -> row.text(column))
        .distinct()
        .sorted()
        .toList();
  }

  /** Books the item where the pressed button said, though the advice may have changed since. */
  public void store() {
    Map<String, String> item = item();
    item.put("warehouse", visit.parameter("value"));
    Dispatch.Receipt receipt = dispatch.store(visit.site(), visit.operator(), item);
    answer.tell("routes.stored", receipt.item(), place(receipt.warehouse()));
    answer.go(visit.here().without("item"));
  }

  /** Books out a named item, or the next of an outbound and type. */
  public void pickUp() {
    Map<String, String> request = new HashMap<>();
    List.of("item", "outbound", "type")
        .forEach(field -> request.put(field, visit.parameter("pickup." + field)));
    Dispatch.Receipt receipt = dispatch.pickUp(visit.site(), visit.operator(), request);
    answer.tell(
        receipt.changed() ? "routes.pickedUp" : "routes.pickedUpBefore",
        receipt.item(),
        place(receipt.warehouse()));
    answer.reload();
  }

  public String place(String warehouse) {
    return warehouse.equals(Network.OVERFLOW) ? texts.of("figure.overflow") : warehouse;
  }
}
