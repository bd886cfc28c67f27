/** What every planner shares: limits, progress, and the one door to SCIP and the LP solver. */
@NullMarked
package io.stackyard.solver;

import org.jspecify.annotations.NullMarked;
