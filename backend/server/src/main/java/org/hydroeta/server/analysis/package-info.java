/** Analyses of a unit's history: started as jobs, stored for good, and checked against what they came from. */
@NullMarked
package org.hydroeta.server.analysis;

import org.jspecify.annotations.NullMarked;
