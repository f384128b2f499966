// The kinds of field in a tab's state. Each has a default, so that a field can be added without a
// new version of the link.

import * as v from 'valibot';

export const text = (fallback = '') => v.optional(v.string(), fallback);

export const flag = () => v.optional(v.boolean(), false);

export const keyOf = <Key extends string>(menu: Record<Key, unknown>) =>
  v.picklist(Object.keys(menu) as Key[]);

/** One of the keys of a menu. */
export const choice = <Key extends string>(menu: Record<Key, unknown>, fallback: NoInfer<Key>) =>
  v.optional(keyOf(menu), fallback);
