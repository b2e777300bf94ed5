#!/usr/bin/env bash
# Gradescope runs a copy of this from /autograder for each submission.
set -euo pipefail
root="$(cd "$(dirname "$0")" && pwd)"
[ -d "$root/source" ] || root="$(dirname "$root")"
[ ! -d "$root/kernel" ] || export GA_NOTEBOOKS_CACHE="$root/kernel"

mkdir -p "$root/results"
chmod go= "$root/source" "$root/results" "$root/submission_metadata.json"
exec dotnet "$root/source/tool/ga-notebooks.dll" autograde "$root"
