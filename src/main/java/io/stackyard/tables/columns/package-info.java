/** Which grid holds which table, and which header stands for which column. */
@NullMarked
package io.stackyard.tables.columns;

import org.jspecify.annotations.NullMarked;
