package org.hydroeta.engine.generator;

import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** Where one of a nameplate's losses came from. */
public record LossOrigin(
        @Field(label = "Loss") LossKind loss,
        @Field(label = "Source") LossSource source,

        @Field(
                label = "Value",
                unit = "kW",
                min = 0,
                help = "If given, the loss cannot be changed while this origin stands.")
        @Nullable
        Double lossKw,

        @Field(label = "Uncertainty", unit = "%", min = 0, help = "Of the loss, at 95 % confidence.") @Nullable
        Double uncertaintyPct,

        @Field(label = "Note", max = 500, help = "The report or data sheet.") @Nullable
        String note) {

    public LossOrigin {
        Fields.check(LossOrigin.class, loss, source, lossKw, uncertaintyPct, note);
    }
}
