# One image for the server (`serve`), the worker (`worker`) and the migration (`db:migrate`).
FROM node:24-bookworm-slim AS build
RUN npm install --global pnpm@12
WORKDIR /source
COPY . .
RUN pnpm install --frozen-lockfile
RUN deploy/build-api.sh /app

FROM node:24-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3001
WORKDIR /app
# The files stay root's, so the running app cannot change them.
COPY --from=build /app .
RUN install --directory --owner=1000 --group=1000 /files /uploads
USER 1000:1000
EXPOSE 3001
ENTRYPOINT ["node", "dist/main.js"]
CMD ["serve"]
