/** CSV and XLSX to typed rows and back, with problems by row and column. */
@NullMarked
package io.stackyard.tables;

import org.jspecify.annotations.NullMarked;
