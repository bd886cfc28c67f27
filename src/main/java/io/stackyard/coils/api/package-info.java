/** The routes of a coil site. */
@NullMarked
package io.stackyard.coils.api;

import org.jspecify.annotations.NullMarked;
