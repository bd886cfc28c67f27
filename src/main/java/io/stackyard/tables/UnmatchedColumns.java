package io.stackyard.tables;

import java.io.Serializable;
import java.util.List;

/**
 * What a person needs in order to match a table's columns, for {@link ReadOptions#withColumn}.
 *
 * @param columns the columns for which no header, or more than one, was found
 * @param headers the headers that were not taken for any column
 */
public record UnmatchedColumns(
    String table, String file, String sheet, List<String> columns, List<String> headers)
    implements Serializable {}
