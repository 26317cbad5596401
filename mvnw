#!/bin/sh
# Runs Maven 3.9, which Tycho needs. An older installed Maven fetches it, so the user's mirrors apply.
set -eu
version=3.9.16
root=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
tools="$root/.tools"
maven="$tools/apache-maven-$version/bin/mvn"

if [ ! -x "$maven" ]; then
  command -v mvn >/dev/null || { echo "mvnw: Maven 3.8 or later must be on the PATH" >&2; exit 2; }
  echo "Fetching Maven $version" >&2
  # Outside the checkout, or the older Maven would try to read the Tycho build.
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
    "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" "-DoutputDirectory=$scratch/unpacked") >&2
  mkdir -p "$tools"
  rm -rf "$tools/apache-maven-$version"
  mv "$scratch/unpacked/apache-maven-$version" "$tools/"
  rm -rf "$scratch"
fi

# Version ranges in Eclipse's POMs would otherwise send Maven to repositories that they name.
exec "$maven" --ignore-transitive-repositories "$@"
