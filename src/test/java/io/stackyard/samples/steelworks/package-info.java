/** Writes a made-up steelworks with its network of warehouses. */
@NullMarked
package io.stackyard.samples.steelworks;

import org.jspecify.annotations.NullMarked;
