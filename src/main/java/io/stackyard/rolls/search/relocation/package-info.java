/** Chooses the moves that lower E most in idle time. */
@NullMarked
package io.stackyard.rolls.search.relocation;

import org.jspecify.annotations.NullMarked;
