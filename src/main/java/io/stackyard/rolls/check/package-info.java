/** Replays roll plans against the rules, with none of the search's code. */
@NullMarked
package io.stackyard.rolls.check;

import org.jspecify.annotations.NullMarked;
