/** For each planner: its tables, and the mapping to its problem and from its result. */
@NullMarked
package io.stackyard.catalog;

import org.jspecify.annotations.NullMarked;
