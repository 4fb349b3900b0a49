package org.hydroeta.server.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.hydroeta.server.Client.Answer;
import org.hydroeta.server.ServiceTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.DefaultApplicationArguments;

class DemoTest extends ServiceTest {

    @Autowired
    private Demo demo;

    /** The expected figures are those of a NumPy implementation of docs/methods.md, on the same file. */
    @Test
    void theDemoIsLabelledMatchesAnIndependentModelAndStaysRemoved() throws IOException {
        Answer year = analyse("units/" + api.get("demo").string("/unit"), "{}");
        assertThat(year.string("/warnings/0")).contains("simulated");
        assertThat(year.number("/hours/missing")).isEqualTo(72);
        assertThat(year.number("/energy/generatedMwh")).isCloseTo(608_800.55, within(0.01));
        assertThat(year.number("/efficiency/timeWeightedPct")).isCloseTo(73.3750, within(0.001));
        assertThat(year.number("/efficiency/energyWeightedPct")).isCloseTo(97.9290, within(0.001));

        api.delete("demo").expect(204);
        demo.run(new DefaultApplicationArguments());
        api.get("plants/demo").expect(404);
        api.get("analyses/" + year.string("/id")).expect(404);
    }
}
