// A study as the editor holds it: text, null, arrays and Maps. Plain objects would reorder names such as "101".

export function decode(value) {
  if (Array.isArray(value)) return value.map(decode);
  return value && typeof value === 'object' ? new Map(value.keys.map((key, i) => [key, decode(value.values[i])])) : value;
}

/** As JSON, which the server reads as YAML. YAML forbids some characters that JSON leaves bare. */
export function encode(value) {
  if (Array.isArray(value)) return `[${value.map(encode).join(', ')}]`;
  if (value instanceof Map) return `{${[...value].map(([key, entry]) => `${encode(key)}: ${encode(entry)}`).join(', ')}}`;
  return JSON.stringify(value ?? null).replace(/[\u007f-\u009f\u2028\u2029\ufffe\uffff]/g, (odd) => `\\u${odd.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** On one line, for people. */
export function shown(value) {
  if (Array.isArray(value)) return `[${value.map(shown).join(', ')}]`;
  return value instanceof Map ? `{${[...value].map(([key, entry]) => `${key}: ${shown(entry)}`).join(', ')}}` : value ?? '?';
}

export function equal(a, b) {
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((one, i) => equal(one, b[i]));
  if (a instanceof Map) return b instanceof Map && a.size === b.size && [...a].every(([key, one]) => equal(one, b.get(key)));
  return a === b;
}

export const isText = (value) => typeof value === 'string';

/** A study may give one value where a list is wanted. */
export const listOf = (value) => (Array.isArray(value) ? value : value == null ? [] : [value]);

export const mapOf = (value) => (value instanceof Map ? value : new Map());

export const at = (value, ...path) => path.reduce((within, key) => mapOf(within).get(key), value);

/** The values of the mapping at a path. */
export const each = (value, ...path) => [...mapOf(at(value, ...path)).values()];

/** The mapping under a key, which is made if there is none. */
export function made(map, key) {
  if (!(map.get(key) instanceof Map)) map.set(key, new Map());
  return map.get(key);
}

/** Every mapping within a value, itself included. */
export function* mappings(value) {
  if (value instanceof Map) yield value;
  if (value instanceof Map || Array.isArray(value)) for (const one of value.values()) yield* mappings(one);
}

/** Puts entries where the old keys stood, so that the file keeps its order. */
export function replaceKeys(map, old, entries) {
  const all = [...map];
  const first = all.findIndex(([key]) => old.includes(key));
  const kept = all.filter(([key]) => !old.includes(key));
  kept.splice(first < 0 ? kept.length : first, 0, ...entries);
  map.clear();
  kept.forEach(([key, value]) => map.set(key, value));
}

export function renameKey(map, from, to) {
  if (map instanceof Map && map.has(from)) replaceKeys(map, [from], [[to, map.get(from)]]);
}

export const startsWith = (path, start) => start.length <= path.length && start.every((step, i) => String(step) === path[i]);

/** Both people's changes to `base`. Where both changed one value, `settle(path, mine, theirs)` chooses. */
export function merge(base, mine, theirs, settle, path = []) {
  if (equal(mine, base)) return theirs;
  if (equal(theirs, base) || equal(mine, theirs)) return mine;
  if (![base, mine, theirs].every((one) => one instanceof Map)) return settle(path, mine, theirs);
  return new Map([...new Set([...theirs.keys(), ...mine.keys()])]
    .map((key) => [key, merge(base.get(key), mine.get(key), theirs.get(key), settle, [...path, key])])
    .filter(([, value]) => value !== undefined));
}
