package org.hydroeta.server.plant;

import java.time.ZoneId;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.unit.Economics;
import org.hydroeta.server.api.Edit;
import org.jspecify.annotations.Nullable;

/** A plant as it is sent. What a GET gives can be sent back. */
public record PlantInput(
        @Field(label = "Key", help = Edit.KEY_HELP) @Nullable
        String key,

        @Field(label = "Revision", min = 0, help = Edit.REVISION_HELP) @Nullable
        Integer revision,

        @Field(label = "Name", min = 1, max = 200) String name,

        @Field(label = "Time zone", help = "Times without a zone are read in it, and months are counted in it.")
        ZoneId timeZone,

        @Field(label = "Money") @Nullable Economics economics) {

    Plant as(String plantKey, int number) {
        return new Plant(plantKey, number, name.strip(), timeZone, economics);
    }
}
