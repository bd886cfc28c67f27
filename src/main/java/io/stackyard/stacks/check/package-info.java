/** Replays plans, moves and simulated days against the rules, with none of the search's code. */
@NullMarked
package io.stackyard.stacks.check;

import org.jspecify.annotations.NullMarked;
