// Flags and the environment: APP_GREETING=Hi node server.js --server.port 8080
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import arglet, { option } from "@arglet/core";

const { server, greeting, token } = arglet(
  {
    server: {
      host: "127.0.0.1",
      port: option(3000, { short: "p", min: 0, max: 65535, integer: true }),
    },
    greeting: "Hello",
    token: option(String, { secret: true }),
  },
  { envPrefix: "APP", unknown: "error" },
);

const listener = createServer((request, response) => {
  const allowed = !token || request.headers.authorization === `Bearer ${token}`;
  response.writeHead(allowed ? 200 : 401).end(allowed ? greeting : "");
}).listen(server.port, server.host, () => {
  console.log(`http://${server.host}:${(listener.address() as AddressInfo).port}`);
});
