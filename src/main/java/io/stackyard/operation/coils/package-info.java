/** What a coil site does with its finished plans. */
@NullMarked
package io.stackyard.operation.coils;

import org.jspecify.annotations.NullMarked;
