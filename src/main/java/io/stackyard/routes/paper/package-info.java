/** The exact model of Ahmed, Beelaerts van Blokland and Maknoon. */
@NullMarked
package io.stackyard.routes.paper;

import org.jspecify.annotations.NullMarked;
