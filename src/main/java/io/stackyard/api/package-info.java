/** The HTTP API. */
@NullMarked
package io.stackyard.api;

import org.jspecify.annotations.NullMarked;
