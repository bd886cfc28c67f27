package io.stackyard.lanes.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;

/** Pallets of one product that enter or leave a class in a period, counted from 1. */
@JsonPropertyOrder({"period", "product", "class", "pallets"})
public record PalletMove(
    int period, String product, @JsonProperty("class") String laneClass, int pallets) {}
