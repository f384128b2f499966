// These suites share one process, since compiling the solvers takes longer than running most tests.

import './contract.js';
import './both.js';
import './differential-evolution.js';
import './global-optimize.js';
