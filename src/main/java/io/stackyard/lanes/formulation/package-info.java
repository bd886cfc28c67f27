/** A week as the arrays, rows and drafts that our search and the thesis's model share. */
@NullMarked
package io.stackyard.lanes.formulation;

import org.jspecify.annotations.NullMarked;
