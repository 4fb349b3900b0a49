/** Takes a campaign's tests to the conditions of its contract, and holds the whole to the CEA guideline. */
@NullMarked
package org.hydroeta.engine.campaign;

import org.jspecify.annotations.NullMarked;
