name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages. Ubuntu's chromium package only points to a snap.
    container: golang:1.26-bookworm
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # packaging/try installs from a copy of the repository
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
