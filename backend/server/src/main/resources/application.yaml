server:
  address: 127.0.0.1
  port: 8080
  compression:
    enabled: true
    mime-types: application/json,application/javascript,text/javascript,text/css,text/html,text/csv
  servlet:
    session:
      timeout: 12h
      cookie:
        name: HYDROETA_SESSION
        same-site: lax
  tomcat:
    # A refused upload is read to its end, or the client would see a broken connection and not the reason.
    max-swallow-size: 2GB

spring:
  application:
    name: hydroeta
  autoconfigure:
    exclude: org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
  main:
    banner-mode: "off"
  datasource:
    hikari:
      maximum-pool-size: 20
      minimum-idle: 2
      # Telegraf waits 5 s, so it must hear of an outage before that.
      connection-timeout: 4000
      validation-timeout: 1000
      data-source-properties:
        tcpKeepAlive: true
  jackson:
    default-property-inclusion: non_null
  jpa:
    open-in-view: false
    hibernate:
      ddl-auto: validate
  mvc:
    formcontent:
      filter:
        enabled: false
  servlet:
    multipart:
      max-file-size: 2GB
      max-request-size: 2GB
      resolve-lazily: true
  session:
    jdbc:
      initialize-schema: never

db-scheduler:
  threads: 6
  immediate-execution-enabled: true
  polling-interval: 2s
  heartbeat-interval: 3s
  missed-heartbeats-limit: 4
  shutdown-max-wait: 5s
  delay-startup-until-context-ready: true

management:
  endpoints:
    web:
      exposure:
        include: health,prometheus
  endpoint:
    health:
      probes:
        enabled: true
      group:
        readiness:
          include: readinessState,db

springdoc:
  paths-to-match: /api/**
  override-with-generic-response: false
  api-docs:
    enabled: true

logging:
  level:
    root: warn
    org.hydroeta: info
    org.springdoc: error
    # It warns of system fonts that no report uses.
    org.apache.pdfbox: error
