package org.hydroeta.server;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the service. */
@SpringBootApplication
public class Hydroeta {

    public static void main(String[] args) {
        SpringApplication.run(Hydroeta.class, args);
    }
}
