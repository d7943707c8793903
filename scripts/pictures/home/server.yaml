# yaml-language-server: $schema=server.schema.json
host: example.com
workers: 4 # one for each core
log: info
tls: false
