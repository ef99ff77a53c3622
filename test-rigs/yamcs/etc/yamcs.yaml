# There is no login, so the server must stay on loopback.
services:
  - class: org.yamcs.http.HttpServer
    args:
      address: 127.0.0.1
      port: ${env.YAMCS_HTTP_PORT:8090}

instances: [hiprig]
secretKey: loopback-only
