/** Chooses the strip for each roll as it leaves the conveyor. */
@NullMarked
package io.stackyard.rolls.search.stocking;

import org.jspecify.annotations.NullMarked;
