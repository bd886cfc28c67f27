/** Which warehouse takes each steel product, after Ahmed, Beelaerts van Blokland and Maknoon. */
@NullMarked
package io.stackyard.routes.model;

import org.jspecify.annotations.NullMarked;
