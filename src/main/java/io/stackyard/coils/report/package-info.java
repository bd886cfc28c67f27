/** What a checked plan means on the floor: the use of each warehouse, and each day's work. */
@NullMarked
package io.stackyard.coils.report;

import org.jspecify.annotations.NullMarked;
