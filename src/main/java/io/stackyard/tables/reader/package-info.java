/** The way in for files: container, grid, columns, rows and values, in this order. */
@NullMarked
package io.stackyard.tables.reader;

import org.jspecify.annotations.NullMarked;
