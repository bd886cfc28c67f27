package io.stackyard.tables;

/** The name of a column. Each kind lists its own in an enum. */
public interface ColumnName extends Name {}
