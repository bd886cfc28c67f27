package io.stackyard.tables;

/** The two columns of every {@code settings} table. */
public enum SettingColumn implements ColumnName {
  SETTING,
  VALUE
}
