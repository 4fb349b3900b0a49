FROM node:22-bookworm-slim AS node

FROM eclipse-temurin:17-jdk-noble AS build
COPY --from=node /usr/local /usr/local
WORKDIR /source
COPY . .
RUN ./mvnw --batch-mode --quiet package -Dmaven.test.skip

FROM eclipse-temurin:17-jre-noble
# Reports need fontconfig, and the health check curl.
RUN apt-get update && apt-get install -y --no-install-recommends curl fontconfig && rm -rf /var/lib/apt/lists/* \
  && useradd --create-home hydroeta && install -d -o hydroeta /data
USER hydroeta
COPY --from=build /source/backend/server/target/hydroeta.jar /opt/hydroeta.jar
ENV SERVER_ADDRESS=0.0.0.0 HYDROETA_DATA_DIR=/data
VOLUME /data
HEALTHCHECK --start-period=2m CMD ["curl", "--fail", "--silent", "http://127.0.0.1:8080/actuator/health/readiness"]
EXPOSE 8080
ENTRYPOINT ["java", "-jar", "/opt/hydroeta.jar"]
