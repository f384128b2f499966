// Builds the site for a folder of a static host, and reads it in Chromium as a newcomer would. The
// build itself fails on a dead link, and on a fault in the API reference.

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { SAFE_EXIT } from '@optim/testing/script';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { launchChromium, serveFolder } from '../../examples/playground/e2e/site.ts';
