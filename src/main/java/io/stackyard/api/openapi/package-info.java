/** The OpenAPI document, generated from the resource classes and their records. */
@NullMarked
package io.stackyard.api.openapi;

import org.jspecify.annotations.NullMarked;
