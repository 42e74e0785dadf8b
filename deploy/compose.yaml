# A portal, a live server and a worker on one PostgreSQL. docs/operating.md explains it.
name: waystation

x-waystation: &waystation
  build: { context: .., dockerfile: deploy/Dockerfile }
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    database: { condition: service_healthy }
  environment:
    DATABASE_URL: postgres://waystation:${POSTGRES_PASSWORD:?Choose one of letters and digits}@database/waystation

services:
  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: waystation
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes: ['database:/var/lib/postgresql/data']
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username waystation
      interval: 2s
      retries: 30

  portal:
    <<: *waystation
    command: start --role portal --host 0.0.0.0 --monitor-port 4002
    ports: ['127.0.0.1:4000:4000']

  live:
    <<: *waystation
    command: start --role live --host 0.0.0.0 --monitor-port 4002
    ports: ['127.0.0.1:4001:4001']

  worker:
    <<: *waystation
    command: start --role worker --monitor-port 4002

volumes:
  database:
