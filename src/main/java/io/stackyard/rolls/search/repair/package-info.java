/** Mends the open steps of a plan that the floor has overtaken, and changes as few as it can. */
@NullMarked
package io.stackyard.rolls.search.repair;

import org.jspecify.annotations.NullMarked;
