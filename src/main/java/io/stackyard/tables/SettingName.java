package io.stackyard.tables;

/** The name of a row of {@code settings}. Each kind lists its own in an enum. */
public interface SettingName extends Name {}
