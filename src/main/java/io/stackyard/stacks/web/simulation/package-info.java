/** The Simulation and Housekeeping pages of a stack site. */
@NullMarked
package io.stackyard.stacks.web.simulation;

import org.jspecify.annotations.NullMarked;
