/** Chooses the moves that lower E most in idle time. */
@NullMarked
package io.stackyard.rolls.relocation;

import org.jspecify.annotations.NullMarked;
