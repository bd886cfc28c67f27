/** The paper's integrated model, on SCIP. */
@NullMarked
package io.stackyard.coils.milp;

import org.jspecify.annotations.NullMarked;
