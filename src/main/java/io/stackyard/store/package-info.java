/**
 * The database, through Hibernate: sites, the history of their tables, the ledger, runs and users.
 */
@NullMarked
package io.stackyard.store;

import org.jspecify.annotations.NullMarked;
