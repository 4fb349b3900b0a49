package org.hydroeta.server.importing;

import java.io.IOException;
import java.util.List;
import org.hydroeta.server.importing.Channels.Channel;

/** A layout that history arrives in. Another layout is another source; all that follows is shared. */
sealed interface Source permits ColumnSource, TagSource, JsonSource {
    record Read(Reading reading, Timing timing) {}

    /** Gives every row to the intake, in MW, Mvar, kV and m, with the file's own signs. */
    Read readInto(Intake intake) throws IOException;

    /** None where the format fixes units and signs, so that the values are not asked to confirm them. */
    List<Channel> channels();

    /** The headings and tags to choose from. */
    List<String> names();

    /** How a message names row {@code number}. */
    String place(long number);
}
