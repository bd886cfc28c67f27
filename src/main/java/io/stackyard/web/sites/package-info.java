/** The pages that every kind of site has: Sites, Tables and Import. */
@NullMarked
package io.stackyard.web.sites;

import org.jspecify.annotations.NullMarked;
