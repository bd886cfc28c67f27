/** The routes of a network of warehouses. */
@NullMarked
package io.stackyard.routes.api;

import org.jspecify.annotations.NullMarked;
