package io.stackyard.lanes.model;

import java.util.List;

/**
 * What a plan tells the warehouse to do.
 *
 * @param reserve the places of the extra pallets. Those that arrive take them in this order.
 */
public record Orders(List<PalletMove> store, List<PalletMove> reserve, List<PalletMove> retrieve) {}
