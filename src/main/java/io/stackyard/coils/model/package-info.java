/** Relocations of steel coils between warehouses, after Schneeberger, Doerner and Schilde. */
@NullMarked
package io.stackyard.coils.model;

import org.jspecify.annotations.NullMarked;
