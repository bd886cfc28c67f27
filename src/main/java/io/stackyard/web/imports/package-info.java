/** The Import page: files wait in a tray until a manager has seen what they would change. */
@NullMarked
package io.stackyard.web.imports;

import org.jspecify.annotations.NullMarked;
