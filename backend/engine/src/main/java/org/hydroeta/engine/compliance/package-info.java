/** Judges measured figures against a contract's guarantees (CEA 7 and 10). */
@NullMarked
package org.hydroeta.engine.compliance;

import org.jspecify.annotations.NullMarked;
