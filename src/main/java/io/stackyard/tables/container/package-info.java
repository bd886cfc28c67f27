/** Files, folders and archives, and what each holds by its first bytes. */
@NullMarked
package io.stackyard.tables.container;

import org.jspecify.annotations.NullMarked;
