/** The engine behind the method {@code best}: an exact cover, a search, a bound and a proof. */
@NullMarked
package io.stackyard.stacks.search;

import org.jspecify.annotations.NullMarked;
