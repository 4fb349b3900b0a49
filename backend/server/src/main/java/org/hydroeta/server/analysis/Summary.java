package org.hydroeta.server.analysis;

import java.time.Instant;
import org.hydroeta.engine.history.Efficiency;
import org.hydroeta.engine.history.Energy;
import org.hydroeta.engine.history.Hours;

/** The part of a result that lists show. */
record Summary(Instant from, Instant to, Hours hours, Energy energy, Efficiency efficiency) {}
