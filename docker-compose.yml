# Hydroeta beside PostgreSQL. docs/running.md says how to start it.
services:
  database:
    image: postgres:18
    user: postgres
    restart: unless-stopped
    environment:
      POSTGRES_USER: hydroeta
      POSTGRES_PASSWORD: ${HYDROETA_DATABASE_PASSWORD:?Set HYDROETA_DATABASE_PASSWORD in .env to a long random text}
    volumes:
      - data:/var/lib/postgresql
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "hydroeta"]
      interval: 2s
      retries: 60

  hydroeta:
    build: .
    stop_grace_period: 45s
    cap_drop: [ALL]
    restart: unless-stopped
    depends_on:
      database:
        condition: service_healthy
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://database/hydroeta
      SPRING_DATASOURCE_USERNAME: hydroeta
      SPRING_DATASOURCE_PASSWORD: ${HYDROETA_DATABASE_PASSWORD}
      HYDROETA_ADMIN_TOKEN: ${HYDROETA_ADMIN_TOKEN:-}
      HYDROETA_DEMO: ${HYDROETA_DEMO:-false}
    ports:
      - "127.0.0.1:8080:8080"

volumes:
  data:
