/** Carries out a lane plan against the rules, with none of the search's code. */
@NullMarked
package io.stackyard.lanes.check;

import org.jspecify.annotations.NullMarked;
