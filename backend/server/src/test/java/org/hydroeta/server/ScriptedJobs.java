package org.hydroeta.server;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.job.JobKind;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.context.annotation.Bean;

/** Jobs that go on, or go wrong, on purpose. */
@TestConfiguration
public class ScriptedJobs {

    public static final CountDownLatch ENDLESS_JOB_STOPPED = new CountDownLatch(1);

    @Bean
    JobKind endlessJob() {
        return new JobKind("ENDLESS", job -> {
            try {
                while (!Thread.currentThread().isInterrupted()) {
                    job.progress(0.5);
                    LockSupport.parkNanos(10_000_000);
                }
            } finally {
                ENDLESS_JOB_STOPPED.countDown();
            }
        });
    }

    @Bean
    JobKind refusingJob() {
        return new JobKind("REFUSING", job -> Fields.require(false, "", "The reason for the failure."));
    }
}
