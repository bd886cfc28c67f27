/** Coil sites: their tables, their rules, and the planners of relocations. */
@NullMarked
package io.stackyard.catalog.coils;

import org.jspecify.annotations.NullMarked;
