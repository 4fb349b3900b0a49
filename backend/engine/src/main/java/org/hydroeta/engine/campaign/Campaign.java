package org.hydroeta.engine.campaign;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hydroeta.engine.compliance.Compliance;
import org.hydroeta.engine.compliance.ComplianceInput;
import org.hydroeta.engine.compliance.CycleGuarantee;
import org.hydroeta.engine.compliance.MeasuredGuarantee;
import org.hydroeta.engine.compliance.OutputGuarantee;
import org.hydroeta.engine.compliance.PowerFactorGuarantee;
import org.hydroeta.engine.compliance.Terms;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A campaign's occasion, parties, dates and contract. The engine does not read {@code key}, {@code revision} or {@code unit}. */
public record Campaign(
        @Field(label = "Key", help = "If given, it must be the key in the address.") @Nullable
        String key,

        @Field(label = "Revision", min = 0, help = "The revision that this edit is based on; 0 to create only.")
        @Nullable
        Integer revision,

        @Field(group = "Campaign", label = "Title", min = 1, max = 200)
        String title,

        @Field(label = "Unit", min = 1, max = 64) String unit,
        @Field(label = "Reason", help = "CEA 1.4.") Reason reason,

        @Field(
                label = "Simulated",
                byDefault = "false",
                help = "Its readings are not measured. Every page and report says so.")
        boolean simulated,

        @Field(group = "Parties", label = "Purchaser", min = 1, max = 200) @Nullable
        String purchaser,

        @Field(label = "Supplier", min = 1, max = 200) @Nullable
        String supplier,

        @Field(label = "Test agency", min = 1, max = 200) @Nullable
        String agency,

        @Field(label = "The agency is") @Nullable AgencyKind agencyKind,
        @Field(label = "Witnesses", max = 20) @Nullable List<Witness> witnesses,

        @Field(group = "Dates", label = "Commissioning finished") @Nullable
        LocalDate commissionedOn,

        @Field(label = "Trouble-free since") @Nullable LocalDate troubleFreeSince,
        @Field(label = "Guarantee period ends") @Nullable LocalDate guaranteeEndsOn,

        @Field(label = "Generator results certified", help = "And given to the turbine's supplier (CEA 4.3).") @Nullable
        LocalDate generatorResultsGivenOn,

        @Field(label = "Test date") @Nullable LocalDate testDate,

        @Field(label = "Readings examined", help = "By both parties, on site (CEA 4.10).") @Nullable
        LocalDate readingsExaminedOn,

        @Field(group = "Contract", label = "Identical units", min = 1, max = 100, byDefault = "1")
        int identicalUnits,

        @Field(label = "Currency", min = 1, max = 10) @Nullable
        String currency,

        @Field(label = "Rejection limit", unit = "points", min = 0, max = 100, byDefault = "1", help = "CEA 10.3.")
        double rejectionLimitPoints,

        @Field(label = "Terms") @Nullable Terms terms,
        @Field(label = "Guarantees", max = 20) @Nullable List<Guarantee> guarantees,
        @Field(label = "Output") @Nullable OutputGuarantee output,

        @Field(label = "Cycle efficiency", rare = true) @Nullable
        CycleGuarantee cycle,

        @Field(label = "Power factor", rare = true) @Nullable
        PowerFactorGuarantee powerFactor,

        @Field(label = "Reading the curves", rare = true) @Nullable
        CurveTerms curveTerms,

        @Field(group = "Waivers and remarks", label = "Waivers", max = 50) @Nullable
        List<Waiver> waivers,

        @Field(label = "Remarks", max = 50) @Nullable List<Remark> remarks) {

    /** In the order of CEA 1.4 a to f. */
    public enum Reason {
        COMMISSIONING,
        RENOVATION,
        OVERHAUL,
        REPLACEMENT,
        SHORTFALL,
        RENOVATION_STUDY,
        OTHER
    }

    public enum AgencyKind {
        THIRD_PARTY,
        MANUFACTURER,
        PURCHASER
    }

    public enum Party {
        PURCHASER,
        SUPPLIER,
        AGENCY
    }

    public record Witness(
            @Field(label = "Name", min = 1, max = 200) String name,
            @Field(label = "For") Party party,
            @Field(label = "Position", max = 200) @Nullable String position) {
        public Witness {
            Fields.check(Witness.class, name, party, position);
        }
    }

    public record Remark(
            @Field(label = "By") Party party,
            @Field(label = "Remark", min = 1, max = 4000) String text,
            @Field(label = "Dissent", byDefault = "false") boolean dissent) {
        public Remark {
            Fields.check(Remark.class, party, text, dissent);
        }
    }

    public Campaign {
        Fields.check(
                Campaign.class,
                key,
                revision,
                title,
                unit,
                reason,
                simulated,
                purchaser,
                supplier,
                agency,
                agencyKind,
                witnesses,
                commissionedOn,
                troubleFreeSince,
                guaranteeEndsOn,
                generatorResultsGivenOn,
                testDate,
                readingsExaminedOn,
                identicalUnits,
                currency,
                rejectionLimitPoints,
                terms,
                guarantees,
                output,
                cycle,
                powerFactor,
                curveTerms,
                waivers,
                remarks);
        witnesses = witnesses == null ? null : List.copyOf(witnesses);
        guarantees = guarantees == null ? null : List.copyOf(guarantees);
        waivers = waivers == null ? null : List.copyOf(waivers);
        remarks = remarks == null ? null : List.copyOf(remarks);

        // The rules of a judgement hold before anything is measured.
        List<MeasuredGuarantee> unmeasured = Fields.each(
                "guarantees", requireNonNullElse(guarantees, List.of()), (guarantee, i) -> guarantee.unmeasured());
        Compliance.of(
                new ComplianceInput(
                        identicalUnits, currency, rejectionLimitPoints, terms, unmeasured, output, cycle, powerFactor),
                Set.of());
        Fields.require(
                readingsExaminedOn == null || testDate == null || !readingsExaminedOn.isBefore(testDate),
                "readingsExaminedOn",
                "The readings cannot be examined before the test. Check both dates.");
    }

    public List<Guarantee> efficiencies() {
        return requireNonNullElse(guarantees, List.of());
    }

    public CurveTerms curveTermsInForce() {
        return requireNonNullElse(curveTerms, CurveTerms.USUAL);
    }

    Optional<Waiver> waiver(Waiver.WaivedMatter matter) {
        return Stream.ofNullable(waivers)
                .flatMap(List::stream)
                .filter(waiver -> waiver.matter() == matter)
                .reduce((earlier, later) -> later);
    }

    ComplianceInput with(
            List<MeasuredGuarantee> measured,
            @Nullable OutputGuarantee measuredOutput,
            @Nullable CycleGuarantee measuredCycle) {
        return new ComplianceInput(
                identicalUnits,
                currency,
                rejectionLimitPoints,
                terms,
                measured,
                measuredOutput,
                measuredCycle,
                powerFactor);
    }
}
