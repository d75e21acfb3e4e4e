#!/usr/bin/env bash
# Runs the browser tests; arguments go to `go test`. As root on Debian it first
# installs the browsers that are missing. Without one its tests say that they
# were skipped, or with CI=true fail.
set -euo pipefail
cd "$(dirname "$0")"

have() {
  for name in "$@"; do
    command -v "$name" >/dev/null && return
  done
  return 1
}

missing=()
[ -n "${CHROME:-}" ] || have chromium chromium-browser google-chrome google-chrome-stable || missing+=(chromium)
have firefox-esr firefox || missing+=(firefox-esr)
have WebKitWebDriver || missing+=(webkit2gtk-driver)
# Firefox and WebKit get their WebGL from Mesa, on a virtual display.
if ! have xvfb-run || ! have xauth || [ ${#missing[@]} -gt 0 ]; then
  missing+=(xvfb xauth libgl1-mesa-dri libgl1 libegl1 libgles2)
fi

if [ ${#missing[@]} -gt 0 ] && [ "$(id -u)" = 0 ] && have apt-get; then
  echo "Installing ${missing[*]} for the browser tests…"
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
fi

# Without a package argument, go test shows a passing run's output and never uses its cache.
exec go test -timeout 18m "$@"
