/**
 * The planners, for other Java programs. The three classes of this package keep working in every
 * later release. All other packages are internal, and may change without notice.
 */
@NullMarked
@API(status = API.Status.STABLE)
package io.stackyard;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
