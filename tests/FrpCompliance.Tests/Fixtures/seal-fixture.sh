#!/bin/sh
# Usage: seal-fixture.sh FRPC PACKAGE. Seals the office beam with a key that is then thrown away.
# A fixture stands for packages that users hold: once its format is released, never seal it again.
set -eu
keys=$(mktemp -d)
trap 'rm -r "$keys"' EXIT
export FRPC_CERT_PASSWORD=fixture
openssl req -x509 -newkey rsa:2048 -nodes -subj "/CN=Format 1 fixture" -days 365 -keyout "$keys/key.pem" -out "$keys/cert.pem" 2>/dev/null
openssl pkcs12 -export -inkey "$keys/key.pem" -in "$keys/cert.pem" -out "$keys/key.pfx" -passout env:FRPC_CERT_PASSWORD
"$1" seal "$(dirname "$0")/../../../examples/office-beam.yaml" --out "$2" --cert "$keys/key.pfx"
