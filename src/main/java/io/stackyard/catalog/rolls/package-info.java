/** Roll sites: their tables, their rules, and the planners that stock, relocate and retrieve. */
@NullMarked
package io.stackyard.catalog.rolls;

import org.jspecify.annotations.NullMarked;
