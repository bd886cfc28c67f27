/** What the three roll searches share: a stock whose rating is kept up move by move. */
@NullMarked
package io.stackyard.rolls.search;

import org.jspecify.annotations.NullMarked;
