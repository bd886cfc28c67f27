package io.stackyard.routes.model;

import java.util.List;

/** A network, with what is produced and requested in it, each in table order. */
public record RouteProblem(Network network, List<Item> items, List<Request> requests) {
  public RouteProblem withItems(List<Item> others) {
    return new RouteProblem(network, others, requests);
  }
}
