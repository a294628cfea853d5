#!/usr/bin/env node
// Not in dist, so that a clone can link the command before its first build.
import './dist/es/cli.js'
