/** Makes up a coil yard. */
@NullMarked
package io.stackyard.samples.coilyard;

import org.jspecify.annotations.NullMarked;
