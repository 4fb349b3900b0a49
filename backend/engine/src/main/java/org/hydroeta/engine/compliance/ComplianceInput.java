package org.hydroeta.engine.compliance;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** The input of the {@code compliance} method. */
public record ComplianceInput(
        @Field(group = "Contract", label = "Identical units", min = 1, max = 100, byDefault = "1")
        int identicalUnits,

        @Field(label = "Currency", min = 1, max = 10) @Nullable
        String currency,

        @Field(label = "Rejection limit", unit = "points", min = 0, max = 100, byDefault = "1", help = "CEA 10.3.")
        double rejectionLimitPoints,

        @Field(label = "Terms") @Nullable Terms terms,
        @Field(label = "Guarantees", max = 200) @Nullable List<MeasuredGuarantee> guarantees,
        @Field(label = "Output") @Nullable OutputGuarantee output,

        @Field(label = "Cycle efficiency", rare = true) @Nullable
        CycleGuarantee cycle,

        @Field(label = "Power factor", rare = true) @Nullable
        PowerFactorGuarantee powerFactor) {

    public ComplianceInput {
        Fields.check(
                ComplianceInput.class,
                identicalUnits,
                currency,
                rejectionLimitPoints,
                terms,
                guarantees,
                output,
                cycle,
                powerFactor);
        guarantees = guarantees == null ? null : List.copyOf(guarantees);
    }

    public Terms termsInForce() {
        return requireNonNullElse(terms, Terms.USUAL);
    }
}
