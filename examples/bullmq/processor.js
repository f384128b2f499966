// One evaluation. It runs in a sandbox, so it may block for as long as it needs.

import { simulate } from '../controller/simulate.js';

export default async function evaluate({ data }) {
  // Results travel as JSON, which would turn NaN and the infinities into null. Strings keep them.
  return String(simulate(data.x, data.steps));
}
