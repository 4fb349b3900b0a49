/** The engine's methods as stateless routes. */
@NullMarked
package org.hydroeta.server.calculation;

import org.jspecify.annotations.NullMarked;
