/** Coil sites: their tables, their rules, and the planners of relocations. */
@NullMarked
package io.stackyard.coils.catalog;

import org.jspecify.annotations.NullMarked;
