/** The pages of a warehouse network. */
@NullMarked
package io.stackyard.routes.web;

import org.jspecify.annotations.NullMarked;
