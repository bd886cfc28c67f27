/** Measures the policies of a warehouse network, and the speed of their simulation. */
@NullMarked
package io.stackyard.benchmark.routes;

import org.jspecify.annotations.NullMarked;
