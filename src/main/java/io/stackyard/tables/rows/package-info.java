/** From the lines of a report to the rows of its table. */
@NullMarked
package io.stackyard.tables.rows;

import org.jspecify.annotations.NullMarked;
