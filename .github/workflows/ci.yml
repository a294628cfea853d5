name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian, as root: there the tests install Chromium, Firefox and WebKit themselves.
    container:
      image: node:20-bookworm
      options: --init --shm-size=2g
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      # The checkout belongs to the runner's user, and the job runs as root.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # Firefox does not start as root in a home folder that is another user's.
      - run: chown root "$HOME"
      - run: bash .ci/run
      - if: github.event_name == 'pull_request'
        run: npm run lint:commits -- --from ${{ github.event.pull_request.base.sha }}
