/** Unification of type variables that stand for plain values, by union-find. Both readers infer sorts with it. */

/** `at` is the use that gave it its value. */
export interface TypeVariable<Value, Use = unknown> {
  value?: Value;
  at?: Use;
  parent?: TypeVariable<Value, Use>;
}

/** The variable that stands for all those unified with this one. Each call halves the path, so long chains stay cheap. */
export function find<Value, Use>(variable: TypeVariable<Value, Use>): TypeVariable<Value, Use> {
  let root = variable;
  for (; root.parent; root = root.parent) root.parent = root.parent.parent ?? root.parent;
  return root;
}

/** Makes two variables agree, or returns false if they already differ. One that has a value is never changed. */
export function unify<Value, Use>(
  first: TypeVariable<Value, Use>,
  second: TypeVariable<Value, Use>,
  at?: Use,
): boolean {
  const a = find(first);
  const b = find(second);
  if (a.value !== undefined && b.value !== undefined) return a.value === b.value;
  if (a === b) return true;
  const [open, other] = a.value === undefined ? [a, b] : [b, a];
  if (other.value === undefined) open.parent = other;
  else Object.assign(open, { value: other.value, at });
  return true;
}
