/** The model of de Ridder's thesis, on a general solver. */
@NullMarked
package io.stackyard.lanes.paper;

import org.jspecify.annotations.NullMarked;
