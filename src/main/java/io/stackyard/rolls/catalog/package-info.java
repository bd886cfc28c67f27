/** Roll sites: their tables, their rules, and the planners that stock, relocate and retrieve. */
@NullMarked
package io.stackyard.rolls.catalog;

import org.jspecify.annotations.NullMarked;
