/** The tables and planners of a multi-deep lane warehouse. */
@NullMarked
package io.stackyard.lanes.catalog;

import org.jspecify.annotations.NullMarked;
