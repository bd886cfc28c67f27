/** Prices for trucks, gates and crowded slots, under which each coil takes its cheapest path. */
@NullMarked
package io.stackyard.coils.search.pricing;

import org.jspecify.annotations.NullMarked;
