/** Reads the barcodes of GS1 labels. */
@NullMarked
package io.stackyard.stacks.model.label;

import org.jspecify.annotations.NullMarked;
