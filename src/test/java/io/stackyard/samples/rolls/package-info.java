/** Made-up roll warehouses. */
@NullMarked
package io.stackyard.samples.rolls;

import org.jspecify.annotations.NullMarked;
