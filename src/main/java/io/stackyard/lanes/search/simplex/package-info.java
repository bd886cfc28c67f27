/** A small simplex method for the very many linear programs of column generation. */
@NullMarked
package io.stackyard.lanes.search.simplex;

import org.jspecify.annotations.NullMarked;
