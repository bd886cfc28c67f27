/** The Simulation and Housekeeping pages of a stack site. */
@NullMarked
package io.stackyard.web.week;

import org.jspecify.annotations.NullMarked;
