/**
 * How one cell is spelt: numbers, dates, words and what spreadsheets do to them. It knows no table.
 */
@NullMarked
package io.stackyard.tables.values;

import org.jspecify.annotations.NullMarked;
