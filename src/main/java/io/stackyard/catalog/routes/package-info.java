/** The tables and planners of a network of steel warehouses. */
@NullMarked
package io.stackyard.catalog.routes;

import org.jspecify.annotations.NullMarked;
