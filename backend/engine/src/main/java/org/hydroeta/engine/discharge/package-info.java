/** The ways of measuring discharge that CEA 8.2.1.1 lists. */
@NullMarked
package org.hydroeta.engine.discharge;

import org.jspecify.annotations.NullMarked;
