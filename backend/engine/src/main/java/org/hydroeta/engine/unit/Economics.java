package org.hydroeta.engine.unit;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** What turns energy into money. */
public record Economics(
        @Field(label = "Price of energy", unit = "per MWh", above = 0, max = 1e9)
        double pricePerMwh,

        @Field(label = "Currency", min = 1, max = 10) String currency,

        @Field(label = "Discount rate", unit = "%", min = 0, max = 50, help = "A year, after inflation.")
        double discountRatePct,

        @Field(label = "Life", unit = "years", min = 1, max = 100)
        int lifeYears) {

    /** Some energy each year, and its worth. The money is absent without a price. */
    public record Worth(
            double mwhPerYear,
            @Nullable Double perYear,
            @Nullable Double presentValue) {
        public static Worth of(double mwh, double hours, @Nullable Economics economics) {
            double yearly = mwh * 8760 / hours;
            return economics == null
                    ? new Worth(yearly, null, null)
                    : new Worth(
                            yearly,
                            yearly * economics.pricePerMwh,
                            yearly * economics.pricePerMwh * economics.annuity());
        }
    }

    public Economics {
        Fields.check(Economics.class, pricePerMwh, currency, discountRatePct, lifeYears);
    }

    /** What one at the end of each year is worth today. */
    private double annuity() {
        double rate = discountRatePct / 100;
        return rate == 0 ? lifeYears : (1 - Math.pow(1 + rate, -lifeYears)) / rate;
    }

    public static List<String> warnings(double hours, @Nullable Economics economics) {
        return Stream.of(
                        hours < 8400
                                ? "Yearly figures are scaled up from " + plain(hours, 0)
                                        + " h of history, which may not be typical of a year."
                                : "",
                        economics == null ? "The plant has no price of energy, so there is no money." : "")
                .filter(warning -> !warning.isEmpty())
                .toList();
    }
}
