/** Replays a coil plan against the rules, with none of the search's code. */
@NullMarked
package io.stackyard.coils.check;

import org.jspecify.annotations.NullMarked;
