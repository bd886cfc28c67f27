/** What a coil site does with its finished plans. */
@NullMarked
package io.stackyard.coils.operation;

import org.jspecify.annotations.NullMarked;
