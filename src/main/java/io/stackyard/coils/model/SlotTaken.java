package io.stackyard.coils.model;

/** A coil stands in one slot of this class. A coil with a footprint takes several. */
public record SlotTaken(String coil, String warehouse, Size slot) {}
