name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # Debian, for its packages of Chromium and Neovim.
    container: node:20-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*'
      - run: .ci/run
        env:
          # The public suites are not in the repository: this variable names a folder that holds them.
          SHARED: ${{ vars.SHARED || 'none' }}
