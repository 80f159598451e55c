#!/usr/bin/env bash
# Installs the package outside the checkout, from a tarball and from a git URL, and runs it with the built-in packs.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cd "$scratch"
tarball=$(npm pack --silent "$root")
cp -r "$root/examples/database" .
# A repository of its own, since npm cannot install from a shallow or detached checkout.
git init --quiet repository
git -C "$root" archive HEAD | tar -x -C repository
git -C repository add --all
git -C repository -c user.name=test -c user.email=test@example.com commit --quiet --message test

for origin in "$scratch/$tarball" "git+file://$scratch/repository"; do
  prefix=$(mktemp -d "$scratch/prefix.XXXX")
  npm install --global --silent --no-audit --no-fund --prefix "$prefix" "$origin"
  status=0
  output=$("$prefix/bin/plan-gate" check database/plan.json --policy production) || status=$?
  if [ "$status" -ne 1 ] || ! grep -q 'protect-stateful.*main.tf:8' <<<"$output"; then
    echo "The package installed from $origin did not block the example (exit $status)." >&2
    exit 1
  fi
done
echo 'The package installs from a tarball and from a git URL.'
