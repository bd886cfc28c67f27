/** The day-to-day use of a warehouse network: where a new item goes, and when it leaves. */
@NullMarked
package io.stackyard.routes.operation;

import org.jspecify.annotations.NullMarked;
