package org.hydroeta.engine.campaign;

import java.util.List;
import org.hydroeta.engine.generator.Generator;

/** All that an assessment rests on. */
public record Dossier(Campaign campaign, Generator generator, List<Instrument> instruments, List<FieldTest> tests) {}
