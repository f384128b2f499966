// The built page in Chromium. Expected values come from closed forms, not from the library.
// The suites run as one file, so that they share one build and one browser.

import './suites/fit.js';
import './suites/links.js';
import './suites/minimize.js';
import './suites/linear.js';
import './suites/page.js';
