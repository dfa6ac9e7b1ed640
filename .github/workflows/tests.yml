name: Tests

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: tests-${{ github.ref }}
  cancel-in-progress: true

jobs:
  tests:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # As root on Debian, the scripts install what they need: browsers and LaTeX.
    container: rust:1.95-bookworm
    steps:
      - uses: actions/checkout@v4
        with:
          # The released commits are checked against.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: |
          git config --global --add safe.directory '*'
          rustup component add clippy rustfmt
          apt-get update
          apt-get install -y --no-install-recommends python3-venv
      - run: bash .ci/run
