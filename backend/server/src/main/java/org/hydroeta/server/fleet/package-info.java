/** Every unit's headline figures, in one list. */
@NullMarked
package org.hydroeta.server.fleet;

import org.jspecify.annotations.NullMarked;
