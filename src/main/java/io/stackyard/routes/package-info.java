/** Which warehouse takes each steel product, after Ahmed, Beelaerts van Blokland and Maknoon. */
@NullMarked
package io.stackyard.routes;

import org.jspecify.annotations.NullMarked;
