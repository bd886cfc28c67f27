package io.stackyard.routes.model;

import java.util.OptionalLong;

/**
 * An item that really went to a place.
 *
 * @param inRepair whether it had to wait there, in its repair centre
 * @param pickedUp empty while it waits
 */
public record StoredItem(
    String name,
    int place,
    long produced,
    Sku sku,
    boolean rests,
    boolean inRepair,
    OptionalLong pickedUp) {}
