# From the repository's root: docker build --file deploy/Dockerfile --tag waystation .
FROM node:20-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm ci && npm pack --pack-destination /tmp

FROM node:20-bookworm-slim
ENV NODE_ENV=production PATH=/app/node_modules/.bin:$PATH
WORKDIR /app
RUN --mount=from=build,source=/tmp,target=/built \
    npm install --omit=dev /built/waystation-*.tgz && npm cache clean --force && \
    install --directory --owner node /app/.waystation
USER node
VOLUME /app/.waystation
EXPOSE 4000 4001 4002
HEALTHCHECK --start-period=60s CMD ["node", "--eval", "fetch('http://127.0.0.1:4002/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["waystation"]
CMD ["start", "--host", "0.0.0.0", "--monitor-port", "4002"]
