/** Each format of file as rows of untyped cells. */
@NullMarked
package io.stackyard.tables.grid;

import org.jspecify.annotations.NullMarked;
