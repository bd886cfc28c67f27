/** The tables and planners of a network of steel warehouses. */
@NullMarked
package io.stackyard.routes.catalog;

import org.jspecify.annotations.NullMarked;
