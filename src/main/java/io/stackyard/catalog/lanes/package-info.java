/** The tables and planners of a multi-deep lane warehouse. */
@NullMarked
package io.stackyard.catalog.lanes;

import org.jspecify.annotations.NullMarked;
