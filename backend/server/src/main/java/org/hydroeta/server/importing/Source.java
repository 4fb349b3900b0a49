package org.hydroeta.server.importing;

import java.io.IOException;
import java.util.Set;

/** A format that history arrives in. Another format is another source; all that follows is shared. */
sealed interface Source permits CsvSource, JsonSource {

    /** Gives every row to the intake, in MW, Mvar and kV, with the file's own signs. */
    Reading readInto(Intake intake) throws IOException;

    /** The quantities whose unit nothing stated. */
    Set<Quantity> assumedUnits();

    /** Whether the format fixes units and signs, so that the values are not asked to confirm them. */
    boolean selfDescribing();

    /** How a message names row {@code number}. */
    String place(long number);
}
