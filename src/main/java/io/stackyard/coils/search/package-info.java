/** The ways to a coil plan, and the proofs that none exists. */
@NullMarked
package io.stackyard.coils.search;

import org.jspecify.annotations.NullMarked;
