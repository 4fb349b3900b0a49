FROM node:22-bookworm-slim AS node

FROM eclipse-temurin:17-jdk-noble AS build
COPY --from=node /usr/local /usr/local
WORKDIR /source
COPY . .
RUN ./mvnw --batch-mode --quiet package -Dmaven.test.skip

FROM eclipse-temurin:17-jre-noble
RUN useradd --create-home hydroeta
USER hydroeta
COPY --from=build /source/backend/server/target/hydroeta.jar /opt/hydroeta.jar
ENV SERVER_ADDRESS=0.0.0.0
EXPOSE 8080
ENTRYPOINT ["java", "-jar", "/opt/hydroeta.jar"]
