/** The policies that choose a warehouse, their simulation, and the bound on their effort. */
@NullMarked
package io.stackyard.routes.search;

import org.jspecify.annotations.NullMarked;
