/** The pages of a warehouse network. */
@NullMarked
package io.stackyard.web.routes;

import org.jspecify.annotations.NullMarked;
