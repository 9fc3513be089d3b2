name: CI

on:
    push:
        branches: [main]
    pull_request:

permissions:
    contents: read

jobs:
    test:
        # In Debian, where .ci/run installs what is missing.
        runs-on: ubuntu-latest
        container: node:20-bookworm
        timeout-minutes: 45
        steps:
            - uses: actions/checkout@v4
            - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
            - run: bash .ci/run
            - uses: actions/upload-artifact@v4
              if: failure()
              with:
                  name: test-results
                  path: test-results
