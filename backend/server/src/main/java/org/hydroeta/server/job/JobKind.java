package org.hydroeta.server.job;

import java.util.function.Consumer;

/** A kind of work. A feature offers one as a bean; its name is stored with each job. */
public record JobKind(String name, Consumer<JobRun> work) {}
